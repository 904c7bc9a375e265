import { describe, expect, it } from 'vitest';
import { become, gameWith, pretend, refusal, wear } from '../../../../tests/support/character';
import { ofType, silentGame } from '../../../../tests/support/game';
import { gainMight } from '../../character';

describe('the log gym', () => {
	it('alone takes mightiness past 100, and work does not take that away', () => {
		const game = wear(gameWith({ mightiness: 98 }), { might_drain: 0 });
		game.act((ctx) => gainMight(ctx, 10));
		expect(game.fact('mightiness')).toBe(100);
		const lift = () => [...game.command({ do: 'train' }), ...game.advance(4)];
		expect(ofType(lift(), 'trained')).toMatchObject([{ over: true }]);
		game.act((ctx) => gainMight(ctx, 10));
		expect(game.facts()).toMatchObject({ mightiness: 110, mightiness_pct: 100 });
		lift();
		// The second lift in a row is worth a little over 0.88 of the first.
		expect(game.fact('mightiness')).toBeCloseTo(118.8, 1);
		lift();
		expect(game.fact('mightiness')).toBe(125);
	});
	it('gives one lift for eight quick taps, when it lands', () => {
		const game = silentGame();
		const refusals = Array.from({ length: 8 }, () => refusal(game.command({ do: 'train' })));
		expect(refusals).toEqual([undefined, ...Array(7).fill('HandsFull')]);
		expect(game.facts()).toMatchObject({ mightiness: 50, stamina: 88, doing: 'train' });
		game.advance(4);
		expect(game.fact('mightiness')).toBeCloseTo(50 - 0.4 + 10, 9);
	});
	it.each([
		['NoGymHere', () => pretend(silentGame(), { place: 'wild' })],
		['InsufficientStamina', () => pretend(gameWith({ stamina: 11 }), { place: 'camp' })],
		['BeastHasNoHands', () => become(silentGame(), 'moose')]
	])('refuses training with %s', (reason, arrange) => {
		expect(refusal(arrange().command({ do: 'train' }))).toBe(reason);
	});
});
