import { entry } from '../../kernel/values';
import type { WorldContext } from '../context';
import { contentsOf } from '../items/bag';
import { AXE } from '../items/data';
import type { Bag, Goods } from '../items/state';
import { neighboursWithin } from '../neighbours/company';
import { pendingOffers } from '../neighbours/offers';
import { askingPrice, worthTo } from '../neighbours/prices';
import { goodsView, type ThingView } from './things';

export interface WareView extends ThingView {
	/** What one counts for with this neighbour. */
	worth: number;
	liked: boolean;
}

export interface PartnerView {
	id: string;
	name: string;
	trust: number;
	theirs: WareView[];
	/** What the woodcutter could offer. Maud is listed, and will answer for herself. */
	yours: WareView[];
}

interface OfferView {
	tradeId: string;
	who: string;
	name: string;
	youGive: ThingView[];
	youGet: ThingView[];
}

interface TradeView {
	partners: PartnerView[];
	offers: OfferView[];
}

function wares(ctx: WorldContext, who: string, bag: Bag): WareView[] {
	const { likes } = entry(ctx.data.neighbours, who);
	return goodsView(ctx, contentsOf(bag))
		.filter(({ story, itemId }) => !story || itemId === AXE)
		.map((thing) => ({
			...thing,
			worth: worthTo(ctx, who, { [thing.itemId]: 1 }),
			liked: likes.includes(thing.itemId)
		}));
}

export function tradeView(ctx: WorldContext): TradeView {
	const nameOf = (who: string): string => entry(ctx.data.neighbours, who).name;
	return {
		partners: neighboursWithin(ctx, 0).map((id) => {
			const { trust, bag } = entry(ctx.world.neighbours, id);
			return {
				id,
				name: nameOf(id),
				trust,
				theirs: wares(ctx, id, bag),
				yours: wares(ctx, id, ctx.world.pack)
			};
		}),
		offers: pendingOffers(ctx).map(({ id, who, give, get }) => ({
			tradeId: id,
			who,
			name: nameOf(who),
			youGive: goodsView(ctx, give),
			youGet: goodsView(ctx, get)
		}))
	};
}

/** How a neighbour would weigh an offer. It is taken when `offered` reaches `asked`. */
export function quoteView(
	ctx: WorldContext,
	who: string,
	offer: Goods,
	request: Goods
): { offered: number; asked: number } {
	return { offered: worthTo(ctx, who, offer), asked: askingPrice(ctx, who, request) };
}
