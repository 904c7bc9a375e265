import * as agenda from './agenda';
import * as opening from './opening';
import * as presents from './presents';

/** In the order in which their systems run. */
export const dailyMechanics = [opening, presents, agenda] as const;

declare module '../kernel/mechanic' {
	interface Layers {
		daily: typeof dailyMechanics;
	}
}
