import { describe, expect, it } from 'vitest';
import { gameWith } from '../../../../tests/support/character';
import { ingest } from '..';

function under(effect: string, meters: Record<string, number>) {
	const game = gameWith(meters);
	game.act((ctx) => ingest(ctx, { effects: [effect] }));
	return game;
}

describe('starving while warm', () => {
	it('tires instead of harming', () => {
		const game = under('warm', { hunger: 0 });
		game.advance(96);
		expect(game.fact('health')).toBe(150);
		// 0.5 a second, on top of 100 in four days.
		expect(game.fact('exhaustion')).toBeCloseTo(48 + 5);
	});
	it('harms again when the warmth is gone', () => {
		const game = under('warm', { hunger: 0 });
		game.act((ctx) => ingest(ctx, { cures: ['warm'] }));
		game.advance(4);
		expect(game.fact('health')).toBe(145);
	});
});

describe('hunger in the swing of work', () => {
	it('is paid from stamina', () => {
		const game = under('in_the_swing', { stamina: 10 });
		game.advance(32);
		expect([game.fact('hunger'), game.fact('stamina')]).toEqual([150, 10 + 64 - 5]);
	});
	it('costs nothing over an absence', () => {
		const game = under('in_the_swing', {});
		game.returnAfter(320);
		expect([game.fact('hunger'), game.fact('stamina')]).toEqual([150, 100]);
	});
});
