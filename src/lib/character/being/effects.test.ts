import { describe, expect, it } from 'vitest';
import { dummy } from '../../../../tests/support/character';
import { reloaded, silentGame } from '../../../../tests/support/game';
import { applyEffect, ingest, stat, removeBeing } from '../index';

describe('status effects', () => {
	it('pulse until their time is up, on a creature as on anyone', () => {
		const game = silentGame();
		const being = dummy(game);
		applyEffect(game.ctx, being, 'poisoned');
		game.advance(60);
		// One point at 3, 6 … 27 seconds; it ends as the tenth falls due.
		expect(being.health.value).toBe(91);
	});
	it('start their time again on a second dose, without doubling', () => {
		const game = silentGame();
		const dose = () => game.act((ctx) => applyEffect(ctx, ctx.character.self, 'blinded'));
		const events = [...dose(), ...game.advance(10), ...dose()];
		expect(stat(game.ctx, 'accuracy')).toBe(-6);
		events.push(...reloaded(game).advance(30));
		expect(events.filter(({ type }) => type.startsWith('effect.'))).toMatchObject([
			{ t: 0 },
			{ t: 25, type: 'effect.ended' }
		]);
	});
	it('end their opposites, and take their stats with them', () => {
		const game = silentGame();
		game.act((ctx) => ingest(ctx, { effects: ['chilled', 'warm'] }));
		expect([game.fact('effect.chilled'), stat(game.ctx, 'work_speed')]).toEqual([false, 1]);
	});
	it('leave no timer running for a creature that has gone', () => {
		const game = silentGame();
		const being = dummy(game);
		applyEffect(game.ctx, being, 'burning');
		removeBeing(game.ctx, being.id);
		game.advance(6);
		expect(game.save().timers.filter(({ key }) => key.includes(being.id))).toEqual([]);
	});
});
