import { describe, expect, it } from 'vitest';
import { gameWith, set, types, wear } from '../../../../tests/support/character';
import { silentGame } from '../../../../tests/support/game';
import { gainMight, ingest, stat } from '..';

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
	it('is put back by a meal as far as 55, and held there for 6 seconds a point of hunger', () => {
		const game = gameWith({ mightiness: 20, hunger: 100 });
		game.act((ctx) => ingest(ctx, { hunger: 45 }));
		game.advance(270);
		expect(game.fact('mightiness')).toBe(55);
		game.advance(10);
		expect(game.fact('mightiness')).toBeCloseTo(53, 9);
	});
	it('is not kept mighty by a meal', () => {
		const game = gameWith({ mightiness: 80 });
		game.act((ctx) => ingest(ctx, { hunger: 45 }));
		game.advance(10);
		expect(game.fact('mightiness')).toBeCloseTo(80 - (10 - 4) * 0.1, 9);
	});
});
