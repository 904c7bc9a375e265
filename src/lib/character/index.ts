import type { System } from '../kernel/system';
import { beingSystem } from './being/system';
import type { CharacterContext } from './context';
import { abilitySystem } from './abilities/abilities';
import { classSystem } from './vocation/classes';
import { levelSystem } from './levels/levels';
import { perkSystem } from './vocation/perks';
import { skillSystem } from './skills/skills';
import { absenceSystem } from './absence/absence';
import { deathSystem } from './death/death';
import { formSystem } from './forms/forms';
import { mightSystem } from './might/gym';
import { sleepSystem } from './sleep/sleep';
import { stateSystem } from './states/states';
import { upkeepSystem } from './meters/upkeep';

export const characterSystems: System<CharacterContext>[] = [
	stateSystem,
	upkeepSystem,
	beingSystem,
	sleepSystem,
	formSystem,
	mightSystem,
	deathSystem,
	absenceSystem,
	levelSystem,
	skillSystem,
	perkSystem,
	classSystem,
	abilitySystem
];

export { spendStamina, whyTooTired, whyUnable } from './being/able';
export { beingOf, isConscious, removeBeing, spawnBeing } from './being/beings';
export { applyEffect } from './being/effects';
export { kill } from './being/health';
export { strike } from './being/strike';
export { createCharacter } from './create';
export { ingest, whyNotIngest } from './meters/ingest';
export { changeMeter, setMeter } from './meters/by-name';
export { attempt, chanceOf, mergeChallenges } from './skills/challenges';
export { awardXp } from './levels/levels';
export { practise, rankOf } from './skills/skills';
export { setStats, stat, statOf, type StatBlock } from './being/stats';
export { indulgeForm } from './forms/forms';
export { gainMight } from './might/gym';
export { setState } from './states/states';
export { statusView } from './views/status';
