import { describe, expect, it } from 'vitest';
import { dummy, pretend, types, wear } from '../../../../tests/support/character';
import { ofType, silentGame } from '../../../../tests/support/game';
import { setTime } from '../../game/arrange';
import { ingest } from '../index';
import { burn, setLunarBurn } from './burns';

describe('fire', () => {
	it('does nothing for its first second', () => {
		const game = silentGame();
		const healths = [0, 1, 2, 3, 4, 5].map(() => {
			game.act((ctx) => burn(ctx, ctx.character.self, 10));
			game.advance(0.25);
			return game.fact('health');
		});
		expect(healths).toEqual([150, 150, 150, 150, 150, 140]);
	});
	it('takes at most 120 a second, before multipliers', () => {
		const game = silentGame();
		const being = dummy(game, 1000, { fire_damage: 2 });
		const lick = () => burn(game.ctx, being, 100, true);
		expect([lick(), lick(), lick()]).toEqual([-200, -40, 0]);
	});
	it('is over after a gap of half a second', () => {
		const game = silentGame();
		expect(types(game.act((ctx) => burn(ctx, ctx.character.self, 1)))).toEqual(['fire_damage.started']);
		expect(ofType(game.advance(2), 'fire_damage.stopped')).toEqual([{ t: 0.5, type: 'fire_damage.stopped' }]);
	});
	it('is low while it catches, and then full', () => {
		const game = silentGame();
		game.act((ctx) => ingest(ctx, { effects: ['burning'] }));
		game.advance(1);
		expect(game.fact('fire_intensity')).toBe('low');
		expect(ofType(game.advance(1), 'fire_damage.changed')).toMatchObject([{ intensity: 'full' }]);
		game.advance(4);
		expect(game.fact('fire_intensity')).toBe('none');
	});
	it('sinks back to low in one who comes to resist it', () => {
		const game = silentGame();
		game.act((ctx) => ingest(ctx, { effects: ['burning'] }));
		game.advance(2);
		wear(game, { fire_damage: 0.5 });
		expect(ofType(game.advance(2), 'fire_damage.changed')).toMatchObject([{ intensity: 'low' }]);
	});
	it('does not catch on the fireproof', () => {
		const game = silentGame();
		game.act((ctx) => ingest(ctx, { effects: ['fireproof', 'burning'] }));
		expect(types(game.advance(6))).not.toContain('fire_damage.started');
	});
});

describe('lunar burn', () => {
	function underFullMoon(facts: Record<string, boolean>) {
		const game = pretend(silentGame(), facts);
		game.act((ctx) => setTime(ctx, { day: 11, phase: 'night' }));
		return game;
	}
	it('is announced 6 seconds before it hurts, at a cursed place', () => {
		const game = underFullMoon({ cursed_here: true });
		expect(ofType(game.advance(7), 'lunar_burn.started')[0]?.t).toBe(1);
		expect(game.fact('health')).toBe(150);
		game.advance(4);
		expect(game.fact('health')).toBe(147);
		expect(types(pretend(game, { cursed_here: false }).advance(1))).toContain('lunar_burn.stopped');
	});
	it('spares the sheltered', () => {
		expect(types(underFullMoon({ cursed_here: true, sheltered: true }).advance(5))).not.toContain(
			'lunar_burn.started'
		);
	});
	it.each([
		[1, 97],
		[2, 94]
	])('combines flags 1 and %d as flags', (flag, health) => {
		const game = silentGame();
		const being = dummy(game);
		setLunarBurn(game.ctx, being, 'one', 1);
		setLunarBurn(game.ctx, being, 'other', flag);
		game.advance(10);
		expect(being.health.value).toBe(health);
	});
	it('lasts until its last source has gone', () => {
		const game = silentGame();
		const change = (source: string, flags: number) =>
			types(game.act((ctx) => setLunarBurn(ctx, ctx.character.self, source, flags)));
		expect([change('one', 1), change('other', 2), change('one', 0), change('other', 0)]).toEqual([
			['lunar_burn.started'],
			[],
			[],
			['lunar_burn.stopped']
		]);
	});
});
