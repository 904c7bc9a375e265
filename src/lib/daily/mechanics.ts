import * as agenda from './agenda';
import * as callSheet from './call-sheet';
import * as camp from './camp';
import * as opening from './opening';
import * as ornaments from './ornaments';
import * as presents from './presents';
import * as productions from './productions';
import * as threads from './threads';
import * as tree from './tree';
import * as visitors from './visitors';

/** In the order in which their systems run. */
export const dailyMechanics = [
	opening,
	threads,
	callSheet,
	presents,
	agenda,
	tree,
	ornaments,
	visitors,
	camp,
	productions
] as const;

declare module '../kernel/mechanic' {
	interface Layers {
		daily: typeof dailyMechanics;
	}
}
