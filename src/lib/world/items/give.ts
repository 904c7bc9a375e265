import { own } from '../../kernel/values';
import type { WorldContext } from '../context';
import { recoverAxe } from './axe';
import { takeFrom } from './bag';
import { AXE } from './data';
import { putInPack, receive, takeFromPack } from './pack';
import { storeOf, takeFromGround } from './stores';

/** Each piece of gear is stored singly, so a slip of a writer's pen must not make millions. */
const MOST_GEAR = 100;
const MOST_STACKED = 1e6;

/** For stories and scenarios, whatever the weight. A negative count takes away. False if there is no such item. */
export function giveItem(ctx: WorldContext, item: string, count: number, storylet?: string): boolean {
	const data = own(ctx.data.items, item);
	if (!data || Number.isNaN(count)) return false;
	const amount = Math.min(Math.trunc(count), data.gear ? MOST_GEAR : MOST_STACKED);
	if (amount < 0) takeFromPack(ctx, item, -amount, storylet);
	if (amount <= 0) return true;
	if (data.story) return fetchStoryItem(ctx, item);
	ctx.emit({ type: 'received', item, amount });
	receive(ctx, item, amount);
	return true;
}

/** There is only one of each, so it is brought from wherever it lies. */
function fetchStoryItem(ctx: WorldContext, item: string): true {
	const store = storeOf(ctx, item);
	if (store?.kind === 'pack') return true;
	ctx.emit({ type: 'received', item, amount: 1 });
	if (!store) receive(ctx, item, 1);
	else
		putInPack(
			ctx,
			store.kind === 'ground' ? takeFromGround(ctx, store.node, item, 1) : takeFrom(store.bag, item, 1)
		);
	if (item === AXE) recoverAxe(ctx);
	return true;
}
