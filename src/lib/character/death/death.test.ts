import { describe, expect, it } from 'vitest';
import { become, gameWith, reachLevel, refusal, set, types } from '../../../../tests/support/character';
import { ofType, silentGame } from '../../../../tests/support/game';
import { ingest } from '..';

describe('death', () => {
	it('leaves a human ghost whose meters stand still', () => {
		const game = become(silentGame(), 'moose');
		game.act((ctx) => ingest(ctx, { effects: ['poisoned'] }));
		set(game, { health: 0 });
		expect(ofType(game.advance(60), 'ghost.lingered')).toHaveLength(2);
		expect(game.facts()).toMatchObject({ dead: true, form: 'human', thirst: 0, health: 0 });
		expect(game.fact('effect.poisoned')).toBe(false);
	});
	it('is not undone by healing', () => {
		const game = gameWith({ health: 0 });
		game.act((ctx) => ingest(ctx, { health: 50 }));
		expect(game.fact('health')).toBe(0);
	});
	it('costs 25 % of health each time, up to 75 %', () => {
		const game = silentGame();
		const healths = [1, 2, 3, 4].map(() => {
			set(game, { health: 0 });
			game.command({ do: 'respawn' });
			return game.fact('health');
		});
		expect(healths).toEqual([112.5, 75, 37.5, 37.5]);
		expect(types(set(game, { health: 18 }))).toEqual(['health.low']);
	});
	it('returns the woodcutter fed and rested, with all they had learned', () => {
		const game = gameWith({ hunger: 0, thirst: 100, stamina: 3 });
		reachLevel(game, 1);
		game.advance(100);
		expect(types(game.command({ do: 'respawn' }))).toContain('respawned');
		expect(game.facts()).toMatchObject({
			dead: false,
			starving: false,
			hunger: 150,
			thirst: 0,
			stamina: 100,
			level: 1,
			might: 'normal'
		});
		expect(types(game.advance(60))).not.toContain('ghost.lingered');
	});
	it('has its penalty lifted by sleep and by remedies', () => {
		const game = gameWith({ health: 0 });
		game.command({ do: 'respawn' });
		set(game, { exhaustion: 90 });
		game.command({ do: 'sleep' });
		game.advance(80);
		expect(game.fact('health_penalty')).toBeCloseTo(0.125, 9);
		expect(types(game.act((ctx) => ingest(ctx, { lift: 0.25 })))).toEqual(['penalty.lifted']);
	});
	it('must come before a respawn', () => {
		expect(refusal(silentGame().command({ do: 'respawn' }))).toBe('NotDead');
	});
});
