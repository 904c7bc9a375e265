import { expect, test } from 'vitest';
import { changeTrust } from '..';
import { types } from '../../../../tests/support/character';
import { data, ofType, silentGame } from '../../../../tests/support/game';
import { coaxOffer, give, play, standAt } from '../../../../tests/support/world';
import { setStats } from '../../character';
import type { Game } from '../../game/game';
import type { Goods } from '../items/state';
import { quoteView, tradeView } from '../views/trade';

function atWagon(goods: Goods): Game {
	const game = silentGame();
	standAt(game, 'wagon');
	give(game, goods);
	return game;
}

const offer = (game: Game, offer: Goods, request: Goods): string[] =>
	types(play(game, { do: 'trade_offer', recipientId: 'odo', offer, request }));

test('Odo takes half as much again as a thing is worth, and not a log less', () => {
	const game = atWagon({ WOOD: 6 });
	expect(offer(game, { WOOD: 5 }, { HIDE: 1 })).toContain('trade.refused');
	expect(offer(game, { WOOD: 6 }, { HIDE: 1 })).toContain('traded');
	expect([game.fact('has.WOOD'), game.fact('has.HIDE'), game.fact('trust.odo')]).toEqual([0, 1, 2]);
});

test('what a neighbour likes counts double', () => {
	expect(quoteView(silentGame().ctx, 'odo', { TICKET: 1 }, {}).offered).toBe(12);
});

test('trust brings prices down', () => {
	const { ctx } = silentGame();
	const before = quoteView(ctx, 'odo', {}, { LANTERN: 1 }).asked;
	changeTrust(ctx, 'odo', 50);
	expect(quoteView(ctx, 'odo', {}, { LANTERN: 1 }).asked).toBeLessThan(before);
});

test('no trust or skill lets a thing be sold back at a profit', () => {
	const { ctx } = silentGame();
	setStats(ctx.character.self, 'test', { trade: 5 });
	for (const who in data.neighbours) {
		changeTrust(ctx, who, 100);
		for (const item in data.items) {
			const { offered, asked } = quoteView(ctx, who, { [item]: 1 }, { [item]: 1 });
			expect(offered).toBeLessThanOrEqual(asked);
		}
	}
});

test('gifts earn trust, but only so much in a day', () => {
	const game = atWagon({ GEM: 2 });
	offer(game, { GEM: 1 }, {});
	offer(game, { GEM: 1 }, {});
	expect(game.fact('trust.odo')).toBe(10);
});

test('100 units need no trust, and more need 25', () => {
	const game = atWagon({ BERRY: 201 });
	expect(offer(game, { BERRY: 100 }, {})).toContain('traded');
	game.act((ctx) => changeTrust(ctx, 'odo', 25 - Number(game.fact('trust.odo'))));
	expect(offer(game, { BERRY: 101 }, {})).toContain('traded');
});

test.each([
	[true, 0, 1],
	[false, 5, 0]
])("a neighbour's offer answered %s leaves %i logs and %i bandages", (accept, logs, bandages) => {
	const game = atWagon({ WOOD: 5 });
	const tradeId = coaxOffer(game);
	expect(tradeView(game.ctx).offers).toMatchObject([
		{ who: 'odo', youGive: [{ itemId: 'WOOD', quantity: 5 }] }
	]);
	play(game, { do: 'trade_respond', tradeId, accept });
	expect([game.fact('has.WOOD'), game.fact('has.BANDAGE'), game.fact('offer_open')]).toEqual([
		logs,
		bandages,
		false
	]);
});

test('nobody offers what the woodcutter could not pay for', () => {
	expect(coaxOffer(atWagon({}))).toBeUndefined();
});

test('a neighbour who is kept company makes an offer unasked, but only one in a day', () => {
	const game = atWagon({ WOOD: 5 });
	const offers = ofType(game.advance(480), 'trade.offered');
	expect(offers).toMatchObject([{ who: 'odo' }]);
});

test('a gift is known by the thing in it that is worth most to whoever gets it', () => {
	const offer = { BERRY: 1, CARVED_SPOON: 1, WOOD: 1 };
	const events = play(atWagon(offer), { do: 'trade_offer', recipientId: 'odo', offer, request: {} });
	expect(ofType(events, 'traded')).toMatchObject([{ gift: true, item: 'CARVED_SPOON' }]);
});
