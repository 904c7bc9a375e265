import type { WorldContext } from '../context';
import { takeAxeInHand } from './axe';
import { takeFrom } from './bag';
import { AXE } from './data';
import { isNeeded } from './needed';
import { receive } from './pack';
import { storeOf } from './stores';

/** Gives back what the story needs and an earlier version let a pack take. */
export function returnLostItems(ctx: WorldContext): void {
	const { handled, spent, neighbours } = ctx.world;
	for (const item of handled) {
		if (!isNeeded(ctx.data, item) || spent.includes(item) || storeOf(ctx, item)) continue;
		for (const { bag } of Object.values(neighbours)) takeFrom(bag, item, 1);
		receive(ctx, item, 1);
		if (item === AXE) takeAxeInHand(ctx);
		ctx.emit({ type: 'item.returned', item });
	}
}
