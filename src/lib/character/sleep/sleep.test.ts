import { describe, expect, it } from 'vitest';
import { become, gameWith, pretend, refusal } from '../../../../tests/support/character';
import { ofType, silentGame } from '../../../../tests/support/game';
import { setTime } from '../../game/arrange';
import { ingest } from '..';

function asleep(meters: Record<string, number>) {
	const game = gameWith(meters);
	game.command({ do: 'sleep' });
	return game;
}

describe('sleep', () => {
	it('takes 50 from exhaustion and stress in a sixth of a day, at half the hunger', () => {
		const game = asleep({ exhaustion: 90, stress: 70 });
		game.advance(80);
		expect(game.facts()).toMatchObject({ exhaustion: 40, stress: 20, hunger: 143.75 });
		expect(game.fact('thirst')).toBeCloseTo(100 / 120, 9);
	});
	it('ends by day once rested', () => {
		expect(ofType(asleep({ exhaustion: 50 }).advance(200), 'woke')).toEqual([
			{ t: 80, type: 'woke', rested: true, cause: 'rested' }
		]);
	});
	it('lasts from night until dawn, rested or not', () => {
		const game = gameWith({ exhaustion: 90 });
		game.act((ctx) => setTime(ctx, { phase: 'night' }));
		game.command({ do: 'sleep' });
		expect(ofType(game.advance(70), 'woke')).toEqual([{ t: 60, type: 'woke', rested: false, cause: 'dawn' }]);
	});
	it('ends at danger', () => {
		const game = pretend(asleep({ exhaustion: 90 }), { in_danger: true });
		expect(ofType(game.advance(1), 'woke')).toMatchObject([{ cause: 'danger' }]);
	});
	it('ends before starving does any harm', () => {
		const game = asleep({ exhaustion: 90, hunger: 0.15625 });
		expect(ofType(game.advance(2), 'woke')).toMatchObject([{ cause: 'need' }]);
		expect(game.fact('health')).toBe(150);
	});
	it('ends at will, and only a sleeper can wake', () => {
		const game = asleep({ exhaustion: 90 });
		expect(refusal(game.command({ do: 'train' }))).toBe('Asleep');
		expect(ofType(game.command({ do: 'wake' }), 'woke')).toMatchObject([{ cause: 'choice' }]);
		expect(refusal(game.command({ do: 'wake' }))).toBe('NotAsleep');
	});
	it('heals twice as fast under a roof', () => {
		const games = [false, true].map((sheltered) =>
			pretend(asleep({ health: 50, exhaustion: 90 }), { sheltered })
		);
		for (const game of games) game.advance(20);
		expect(games.map((game) => game.fact('health'))).toEqual([60, 70]);
	});
	it.each([
		['TooHungryToSleep', () => gameWith({ hunger: 0 })],
		['TooThirstyToSleep', () => gameWith({ thirst: 100 })],
		['BeastWillNotSettle', () => become(silentGame(), 'moose')],
		['NotSafeToRest', () => pretend(silentGame(), { in_danger: true })],
		['HandsFull', () => pretend(silentGame(), { busy: true })],
		['Dead', () => gameWith({ health: 0 })]
	])('is refused with %s', (reason, arrange) => {
		expect(refusal(arrange().command({ do: 'sleep' }))).toBe(reason);
	});
	it('is refused while poison would work unseen', () => {
		const game = silentGame();
		game.act((ctx) => ingest(ctx, { effects: ['poisoned'] }));
		expect(refusal(game.command({ do: 'sleep' }))).toBe('TooSoreToSleep');
	});
});

describe('sitting down', () => {
	it('eases stress and exhaustion for 40 seconds', () => {
		const game = gameWith({ stress: 50, exhaustion: 50 });
		game.command({ do: 'rest' });
		expect(refusal(game.command({ do: 'rest' }))).toBe('AlreadyResting');
		game.advance(40);
		expect(game.fact('stress')).toBeCloseTo(50 + 4000 / 960 - 12.5, 9);
		expect(game.fact('exhaustion')).toBeCloseTo(43.75, 9);
		expect(game.fact('state.resting')).toBe(false);
	});
	it('ends when work begins', () => {
		const game = silentGame();
		game.command({ do: 'rest' });
		pretend(game, { busy: true }).advance(1);
		expect(game.fact('state.resting')).toBe(false);
	});
});
