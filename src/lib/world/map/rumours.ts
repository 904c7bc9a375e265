import { conditionHolds } from '../../kernel/conditions';
import type { WorldContext } from '../context';
import { within } from './hex';
import { nodeOf } from './nodes';
import { chart, isKnown } from './sight';

/** Puts a place that has been spoken of on the map, with the land beside it to approach it by. */
export function chartRumour(
	ctx: WorldContext,
	heard: Parameters<typeof conditionHolds>[0],
	place: string
): void {
	if (!conditionHolds(heard, ctx.lookUp)) return;
	for (const node of within(nodeOf(ctx, place), 1)) if (!isKnown(ctx, node)) chart(ctx, node);
}
