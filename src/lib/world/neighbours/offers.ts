import { whyUnable } from '../../character';
import { entry } from '../../kernel/values';
import type { WorldContext } from '../context';
import { shortfall } from '../items/bag';
import type { Bag, Goods } from '../items/state';
import { isEngrossed, isHere } from './company';
import type { Trade } from './state';

const TRADES_KEPT = 6;

export function recordTrade(ctx: WorldContext, terms: Omit<Trade, 'id'>): Trade {
	const { world } = ctx;
	const trade = { id: ctx.newId('trade'), ...terms };
	world.trades = [...world.trades, trade].filter(
		({ status }, index, all) => status === 'pending' || index >= all.length - TRADES_KEPT
	);
	return trade;
}

export function pendingOffers({ world }: WorldContext): Trade[] {
	return world.trades.filter(({ status }) => status === 'pending');
}

/** An offer stands for as long as both stay where it was made. */
export function lapseOffers(ctx: WorldContext): void {
	for (const trade of pendingOffers(ctx)) if (!isHere(ctx, trade.who)) trade.status = 'lapsed';
}

function holds(bag: Bag, goods: Goods): boolean {
	return Object.keys(shortfall(bag, goods)).length === 0;
}

/** Now and then a neighbour who is here proposes a swap that both could make. */
export function considerOffer(ctx: WorldContext, who: string): void {
	const neighbour = entry(ctx.world.neighbours, who);
	const { offerChance, offerGap } = ctx.data.valley.trade;
	if (ctx.clock.world < neighbour.offersAfter || pendingOffers(ctx).length > 0) return;
	if (whyUnable(ctx, 'hands') || ctx.world.job?.route || isEngrossed(ctx) || !ctx.random.chance(offerChance))
		return;
	const possible = entry(ctx.data.neighbours, who).offers.filter(
		({ gives, wants }) => holds(neighbour.bag, gives) && holds(ctx.world.pack, wants)
	);
	if (possible.length === 0) return;
	const { gives, wants } = ctx.random.pick(possible);
	const { id } = recordTrade(ctx, {
		who,
		incoming: true,
		give: { ...wants },
		get: { ...gives },
		status: 'pending'
	});
	neighbour.offersAfter = ctx.clock.world + offerGap;
	neighbour.lingersUntil = ctx.clock.world + ctx.data.valley.neighbours.lingers;
	ctx.emit({ type: 'trade.offered', who, tradeId: id });
}
