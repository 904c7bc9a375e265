import { createBeing, PLAYER } from './being/beings';
import type { Character } from './context';
import type { Meter } from './meters/meter';
import type { CharacterData } from './schemas';

const full = (max: number): Meter => ({ value: max, max });
const hundred = (value: number): Meter => ({ value, max: 100 });

export function createCharacter({
	character: { health, hunger, mightiness, sheet },
	forms
}: CharacterData): Character {
	return {
		self: createBeing(PLAYER, { body: forms.human.body, health: health.base }),
		others: {},
		gauges: {
			hunger: full(hunger.max),
			stamina: full(sheet.stamina),
			mana: full(sheet.manaPerIntelligence * sheet.attributes.intelligence),
			thirst: hundred(0),
			exhaustion: hundred(0),
			stress: hundred(0),
			wereness: hundred(0),
			beaverness: hundred(100),
			mightiness: hundred(mightiness.start)
		},
		starving: false,
		states: {},
		form: 'human',
		humanBody: null,
		monsterMeals: 0,
		indulgedUntil: -1,
		might: 'normal',
		look: 'normal',
		mightHeldUntil: -1,
		level: 0,
		xp: 0,
		unspentPoints: 0,
		attributes: { ...sheet.attributes },
		skills: {},
		vocation: { recommended: [], slots: {}, forks: {}, class: null, offer: [] }
	};
}
