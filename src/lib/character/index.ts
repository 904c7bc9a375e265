import type { System } from '../kernel/system';
import { beingSystem } from './being/system';
import type { CharacterContext } from './context';
import { abilitySystem } from './sheet/abilities';
import { classSystem } from './sheet/classes';
import { levelSystem } from './sheet/levels';
import { perkSystem } from './sheet/perks';
import { skillSystem } from './sheet/skills';
import { absenceSystem } from './survival/absence';
import { deathSystem } from './survival/death';
import { formSystem } from './survival/forms';
import { mightSystem } from './survival/gym';
import { sleepSystem } from './survival/sleep';
import { stateSystem } from './survival/states';
import { upkeepSystem } from './survival/upkeep';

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

export { spendStamina, whyTooTired, whyUnable } from './able';
export { beingOf, isConscious, removeBeing, spawnBeing } from './being/beings';
export { applyEffect } from './being/effects';
export { kill } from './being/health';
export { strike } from './being/strike';
export { createCharacter } from './create';
export { ingest, whyNotIngest } from './ingest';
export { changeMeter, setMeter } from './meters';
export { attempt, chanceOf, mergeChallenges } from './sheet/challenges';
export { awardXp } from './sheet/levels';
export { practise, rankOf } from './sheet/skills';
export { setStats, stat, statOf, type StatBlock } from './stats';
export { indulgeForm } from './survival/forms';
export { gainMight } from './survival/gym';
export { setState } from './survival/states';
export { statusView } from './views/status';
