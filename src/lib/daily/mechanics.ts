import * as agenda from './agenda';
import * as callSheet from './call-sheet';
import * as opening from './opening';
import * as presents from './presents';
import * as threads from './threads';

/** In the order in which their systems run. */
export const dailyMechanics = [opening, threads, callSheet, presents, agenda] as const;

declare module '../kernel/mechanic' {
	interface Layers {
		daily: typeof dailyMechanics;
	}
}
