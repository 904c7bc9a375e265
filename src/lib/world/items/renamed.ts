import { own } from '../../kernel/values';
import type { WorldContext } from '../context';
import type { Goods } from './state';
import { allStores } from './stores';

/** The id that an item has now. An old one counts only once it has left the data. */
function presentId({ data }: WorldContext, item: string): string {
	if (own(data.items, item)) return item;
	return Object.keys(data.items).find((id) => data.items[id]?.was?.includes(item)) ?? item;
}

/** Carries everything that names an item over to the item whose `was` lists it. Gear keeps its rarity and slot. */
export function followRenames(ctx: WorldContext): void {
	const { world } = ctx;
	const present = (item: string): string => presentId(ctx, item);
	const renamed = (goods: Goods): Goods => {
		const merged: Goods = {};
		for (const [item, count] of Object.entries(goods))
			merged[present(item)] = (merged[present(item)] ?? 0) + count;
		return merged;
	};
	const holders = [...allStores(ctx), ...Object.values(world.neighbours)];
	const shelved = Object.values(world.shelf?.goods ?? {}).flatMap(({ ground, chest }) => [ground, chest]);
	for (const bag of [world.aside, ...shelved, ...holders.map(({ bag }) => bag)]) {
		bag.stacks = renamed(bag.stacks);
		for (const gear of bag.gear) gear.item = present(gear.item);
	}
	for (const trade of world.trades) [trade.give, trade.get] = [renamed(trade.give), renamed(trade.get)];
	world.handled = [...new Set(world.handled.map(present))];
	world.learned = [...new Set(world.learned.map(present))];
	// A journey's target is a node or a neighbour, which no item was ever called.
	if (world.job) world.job.target = present(world.job.target);
}
