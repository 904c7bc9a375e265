import { stat } from '../../character';
import { entry } from '../../kernel/values';
import type { WorldContext } from '../context';
import { itemData } from '../items/bag';
import type { Goods } from '../items/state';

/** What goods are worth to a neighbour, in either direction, so nothing can be sold back at a profit. */
export function worthTo(ctx: WorldContext, who: string, goods: Goods): number {
	const { likes } = entry(ctx.data.neighbours, who);
	let worth = 0;
	for (const [item, count] of Object.entries(goods)) {
		worth +=
			count * itemData(ctx, item).value * (likes.includes(item) ? ctx.data.valley.trade.likedWorth : 1);
	}
	return worth;
}

/** The item that makes up most of the goods' worth to a neighbour; empty if there are none. */
export function mostValued(ctx: WorldContext, who: string, goods: Goods): string {
	const worth = (item: string): number => worthTo(ctx, who, { [item]: entry(goods, item) });
	return Object.keys(goods).sort((a, b) => worth(b) - worth(a))[0] ?? '';
}

/** The worth that a neighbour wants for some goods. Trust and a way with words bring it down, never below cost. */
export function askingPrice(ctx: WorldContext, who: string, goods: Goods): number {
	const discount = (ctx.data.valley.trade.trustDiscount * entry(ctx.world.neighbours, who).trust) / 100;
	const markup = (entry(ctx.data.neighbours, who).markup * (1 - discount)) / stat(ctx, 'trade');
	return Math.ceil(worthTo(ctx, who, goods) * Math.max(1, markup) - 1e-9);
}
