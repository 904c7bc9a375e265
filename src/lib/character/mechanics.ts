import * as abilities from './abilities';
import * as absence from './absence';
import * as being from './being';
import * as death from './death';
import * as forms from './forms';
import * as levels from './levels';
import * as meters from './meters';
import * as might from './might';
import * as rewards from './rewards';
import * as skills from './skills';
import * as sleep from './sleep';
import * as states from './states';
import * as vocation from './vocation';

/** In the order in which their systems run. */
export const characterMechanics = [
	states,
	meters,
	being,
	sleep,
	forms,
	might,
	death,
	absence,
	levels,
	rewards,
	skills,
	vocation,
	abilities
] as const;

declare module '../kernel/mechanic' {
	interface Layers {
		character: typeof characterMechanics;
	}
}
