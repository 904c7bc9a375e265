import { describe, expect, it } from 'vitest';
import { become, gameWith, pretend, refusal, set, types, wear } from '../../../../tests/support/character';
import { ofType, silentGame } from '../../../../tests/support/game';
import { gainMight, stat } from '..';

describe('mightiness', () => {
	it.each([
		[150, 0.1],
		[110, 0.2],
		[70, 0.4],
		[30, 0.6],
		[0, 1.6]
	])('with hunger at %d drains %d a second', (hunger, drain) => {
		const game = gameWith({ hunger });
		game.advance(10);
		expect(game.fact('mightiness')).toBeCloseTo(50 - 10 * drain, 9);
	});
	it('waits 4 seconds after a gain', () => {
		const game = silentGame();
		game.act((ctx) => gainMight(ctx, 10));
		game.advance(4);
		expect(game.fact('mightiness')).toBe(60);
		game.advance(1);
		expect(game.fact('mightiness')).toBeCloseTo(59.9, 9);
	});
	it.each([
		[24.9, 'wimpy', 0.75, 0.75, 0.75, 0.9],
		[25, 'normal', 1, 1, 1, 1],
		[74.9, 'normal', 1, 1, 1, 1],
		[75, 'mighty', 2, 1.5, 1, 1.2]
	])('at %d is %s', (mightiness, might, ...effects) => {
		const game = wear(gameWith({ mightiness }), { might_drain: 0 });
		game.advance(3);
		const { ctx } = game;
		expect(game.fact('might')).toBe(might);
		expect([
			stat(ctx, 'damage'),
			stat(ctx, 'work_speed'),
			stat(ctx, 'hunger_rate'),
			game.fact('size')
		]).toEqual(effects);
	});
	it('changes state at once, and looks a moment later', () => {
		const game = silentGame();
		expect(set(game, { mightiness: 90 })).toMatchObject([
			{ type: 'might.changed', from: 'normal', to: 'mighty' }
		]);
		game.advance(2);
		expect(game.fact('size')).toBe(1);
		expect(types(game.advance(1))).toContain('look.changed');
	});
	it('passes 100 at the gym alone, and work does not take that away', () => {
		const game = pretend(gameWith({ mightiness: 98 }), { place: 'camp' });
		game.act((ctx) => gainMight(ctx, 10));
		expect(game.fact('mightiness')).toBe(100);
		expect(ofType(game.command({ do: 'train' }), 'trained')).toMatchObject([{ over: true }]);
		game.act((ctx) => gainMight(ctx, 10));
		expect(game.facts()).toMatchObject({ mightiness: 110, mightiness_pct: 100, stamina: 88 });
		for (let lift = 0; lift < 3; lift++) game.command({ do: 'train' });
		expect(game.fact('mightiness')).toBe(125);
	});
	it.each([
		['NoGymHere', () => pretend(silentGame(), { place: 'wild' })],
		['InsufficientStamina', () => pretend(gameWith({ stamina: 11 }), { place: 'camp' })],
		['BeastHasNoHands', () => become(silentGame(), 'moose')]
	])('refuses training with %s', (reason, arrange) => {
		expect(refusal(arrange().command({ do: 'train' }))).toBe(reason);
	});
});
