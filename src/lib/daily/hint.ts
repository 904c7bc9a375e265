import { conditionHolds } from '../kernel/conditions';
import type { Hint } from '../speech/hints/data';
import type { DailyContext } from './context';
import { theatreHint } from './productions/hints';

/** The first of hints.yaml that holds and has something to say. */
export function hint(ctx: DailyContext): Hint | undefined {
	for (const listed of ctx.data.hints) {
		if (!conditionHolds(listed.when ?? [], ctx.lookUp)) continue;
		const found = 'from' in listed ? theatreHint(ctx, listed.from) : listed;
		if (found) return found;
	}
	return undefined;
}
