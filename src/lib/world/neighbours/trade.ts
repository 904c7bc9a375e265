import * as v from 'valibot';
import { earn, practise, stat, whyUnable } from '../../character';
import { CANNOT_HANDLE } from '../../character/being/able';
import { quantity } from '../../kernel/arguments';
import { defineCommand, reject, type Rejection } from '../../kernel/commands';
import type { Facts } from '../../kernel/facts';
import { entry, own } from '../../kernel/values';
import type { WorldContext } from '../context';
import { addTo, itemData, takeFrom } from '../items/bag';
import { AXE } from '../items/data';
import { whyNeeded } from '../items/needed';
import { putInPack, takeFromPack, whyLacking } from '../items/pack';
import type { Bag, Goods } from '../items/state';
import { changeTrust, isHere } from './company';
import { pendingOffers, recordTrade } from './offers';
import { askingPrice, mostValued, worthTo } from './prices';
import type { Trade } from './state';

type Terms = Pick<Trade, 'who' | 'give' | 'get'>;

const goods = v.record(v.string(), quantity);
const SELF = ['player', 'woodcutter'];

function whyCannotPay(ctx: WorldContext, bag: Bag, goods: Goods): Rejection | undefined {
	for (const [item, count] of Object.entries(goods)) {
		const refusal = own(ctx.data.items, item)
			? whyLacking(ctx, bag, item, count)
			: reject('UnknownItem', { item });
		if (refusal) return refusal;
	}
	return undefined;
}

function whyCannotSwap(ctx: WorldContext, { who, give, get }: Terms): Rejection | undefined {
	if (!isHere(ctx, who)) return reject('TradePartnerNotInSameNode');
	return (
		whyCannotPay(ctx, ctx.world.pack, give) ?? whyCannotPay(ctx, entry(ctx.world.neighbours, who).bag, get)
	);
}

function swap(ctx: WorldContext, { id, who, give, get }: Trade): void {
	const neighbour = entry(ctx.world.neighbours, who);
	const { trustPerTrade, trustPerGiftWorth, trustPerDay } = ctx.data.valley.trade;
	const gift = Object.keys(get).length === 0;
	const given = Object.entries(give).map(([item, count]) => takeFromPack(ctx, item, count));
	ctx.emit({ type: 'traded', who, gift, item: mostValued(ctx, who, give), tradeId: id });
	for (const [item, count] of Object.entries(get)) putInPack(ctx, takeFrom(neighbour.bag, item, count));
	for (const things of given) addTo(neighbour.bag, things);

	// The day's limit keeps a hundred trades of one berry from buying a friend, or a level.
	const goodwill = gift ? worthTo(ctx, who, give) * trustPerGiftWorth : trustPerTrade;
	const earned = Math.min(goodwill, trustPerDay - neighbour.earned);
	if (earned <= 0) return;
	neighbour.earned += earned;
	changeTrust(ctx, who, earned * stat(ctx, 'trust'));
	practise(ctx, 'BARTERING');
	earn(ctx, 'trade', who, ctx.data.character.rewards.kinds.trade.xp * Math.min(1, earned / trustPerTrade));
}

const trade_offer = defineCommand({
	about: 'Propose a swap to a neighbour here, who answers at once. Asking nothing makes it a gift.',
	args: v.strictObject({ recipientId: v.string(), offer: goods, request: goods }),
	rejections: [
		...CANNOT_HANDLE,
		'CannotTradeWithSelf',
		'TradeOfferEmpty',
		'TradePartnerNotInSameNode',
		'UnknownItem',
		'ItemNotInInventory',
		'InsufficientTrust',
		'NeededForThePlay'
	],
	check(ctx: WorldContext, { recipientId: who, offer: give, request: get }) {
		const { large, trustForLarge } = ctx.data.valley.trade;
		const units = [...Object.values(give), ...Object.values(get)].reduce((sum, count) => sum + count, 0);
		const unable = whyUnable(ctx, 'hands');
		if (unable) return unable;
		if (SELF.includes(who)) return reject('CannotTradeWithSelf');
		if (units === 0) return reject('TradeOfferEmpty');
		if (isHere(ctx, who) && units > large && entry(ctx.world.neighbours, who).trust < trustForLarge) {
			return reject('InsufficientTrust', { who: entry(ctx.data.neighbours, who).name, limit: large });
		}
		const refusal = whyCannotSwap(ctx, { who, give, get });
		if (refusal) return refusal;
		// Maud is let through so that she can refuse for herself.
		const needed = Object.keys(give).some((item) => item !== AXE && itemData(ctx, item).story);
		return needed ? reject('NeededForThePlay') : undefined;
	},
	apply(ctx, { recipientId: who, offer: give, request: get }) {
		if (AXE in give) return ctx.emit({ type: 'axe.refused_owner', who });
		const fair = worthTo(ctx, who, give) >= askingPrice(ctx, who, get);
		const trade = recordTrade(ctx, {
			who,
			incoming: false,
			give,
			get,
			status: fair ? 'accepted' : 'rejected'
		});
		if (fair) swap(ctx, trade);
		else ctx.emit({ type: 'trade.refused', who, tradeId: trade.id });
	}
});

function findTrade({ world }: WorldContext, tradeId: string): Trade | undefined {
	return world.trades.find(({ id }) => id === tradeId);
}

const trade_respond = defineCommand({
	about: "Accept or turn down a neighbour's offer.",
	args: v.strictObject({ tradeId: v.string(), accept: v.boolean() }),
	rejections: [
		...CANNOT_HANDLE,
		'TradeNotFound',
		'NotTradeRecipient',
		'TradeNotPending',
		'TradePartnerNotInSameNode',
		'ItemNotInInventory',
		'NeededForThePlay'
	],
	check(ctx: WorldContext, { tradeId, accept }) {
		const trade = findTrade(ctx, tradeId);
		const unable = whyUnable(ctx, 'hands');
		if (unable) return unable;
		if (!trade) return reject('TradeNotFound');
		if (!trade.incoming) return reject('NotTradeRecipient');
		if (trade.status === 'lapsed' && !isHere(ctx, trade.who)) return reject('TradePartnerNotInSameNode');
		if (trade.status !== 'pending') return reject('TradeNotPending');
		return accept ? (whyCannotSwap(ctx, trade) ?? whyNeeded(ctx, trade.give)) : undefined;
	},
	apply(ctx, { tradeId, accept }) {
		const trade = findTrade(ctx, tradeId);
		if (!trade) return;
		trade.status = accept ? 'accepted' : 'rejected';
		if (accept) swap(ctx, trade);
		else ctx.emit({ type: 'trade.declined', who: trade.who });
	}
});

export const tradeCommands = { trade_offer, trade_respond };

export const tradeFacts = {
	offer_open: {
		about: "A neighbour's offer is waiting for an answer.",
		kind: 'boolean',
		read: (ctx) => pendingOffers(ctx).length > 0
	}
} as const satisfies Facts<WorldContext>;
