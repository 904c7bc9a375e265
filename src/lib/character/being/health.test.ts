import { describe, expect, it } from 'vitest';
import { dummy, gameWith, types, wear } from '../../../../tests/support/character';
import { ofType, silentGame } from '../../../../tests/support/game';
import { beingOf, changeMeter, ingest, kill } from '../index';
import { changeHealth, transferHealth } from './health';

describe('a change of health', () => {
	it('passes own absorption, summed external absorption, reduction and the cap, in that order', () => {
		const game = wear(
			wear(silentGame(), { hide: 0.5, absorption: 0.1, reduction: 4 }, 'coat'),
			{ absorption: 0.3 },
			'hat'
		);
		const { ctx } = game;
		// 100 × 0.5 × (1 − 0.4) − 4
		expect(changeHealth(ctx, ctx.character.self, -100, 'wolf')).toBeCloseTo(-26, 9);
		wear(wear(game, { hit_cap: 20 }, 'charm'), { hit_cap: 25 }, 'ring');
		expect(changeHealth(ctx, ctx.character.self, -100, 'wolf')).toBeCloseTo(-20, 9);
	});
	it('is never turned into healing by armour', () => {
		const game = silentGame();
		const being = dummy(game, 100, { absorption: 1.5, reduction: 9 });
		being.health.value = 50;
		changeHealth(game.ctx, being, -5, 'wolf');
		expect(being.health.value).toBe(50);
	});
	it('is redirected before it is absorbed, as far as the other meter goes', () => {
		const game = wear(gameWith({ stamina: 30 }), { absorption: 0.5 });
		game.act((ctx) => ingest(ctx, { effects: ['braced'] }));
		game.act((ctx) => changeHealth(ctx, ctx.character.self, -50, 'wolf'));
		expect(game.facts()).toMatchObject({ stamina: 0, health: 140 });
	});
	it('heals in full through armour, up to the maximum', () => {
		const game = wear(gameWith({ health: 140 }), { absorption: 0.9, hit_cap: 1 });
		expect(game.act((ctx) => changeMeter(ctx, 'health', 25))).toMatchObject([{ type: 'healed', amount: 10 }]);
	});
	it('stops at a floor, which prevents death', () => {
		const game = wear(silentGame(), { health_floor: 5 });
		expect(types(game.act((ctx) => changeHealth(ctx, ctx.character.self, -900, 'wolf')))).toEqual([
			'hurt',
			'health.held',
			'health.low'
		]);
		expect(game.facts()).toMatchObject({ health: 5, dead: false });
	});
});

describe('killing', () => {
	it('ignores the per-hit cap and absorption', () => {
		const game = silentGame();
		const being = dummy(game, 100, { hit_cap: 1, hide: 0.9 });
		kill(game.ctx, being, 'tale');
		expect(being.dead).toBe(true);
	});
	it('needs force against invincibility', () => {
		const game = silentGame();
		const being = dummy(game, 100, { invincible: 1 });
		changeHealth(game.ctx, being, -10, 'tale');
		kill(game.ctx, being, 'tale');
		expect(being.health.value).toBe(100);
		kill(game.ctx, being, 'tale', true);
		expect(being.dead).toBe(true);
	});
	it('happens once, and the corpse fades 6 seconds later', () => {
		const game = silentGame();
		const being = dummy(game);
		expect(types(game.act((ctx) => [kill(ctx, being, 'tale'), kill(ctx, being, 'tale')]))).toEqual([
			'being.died'
		]);
		expect(ofType(game.advance(10), 'being.faded')).toEqual([{ t: 6, type: 'being.faded', who: being.id }]);
		expect(beingOf(game.ctx, being.id)).toBeUndefined();
	});
});

it('transfers health by its share', () => {
	const game = gameWith({ health: 60 });
	const being = dummy(game, 30);
	transferHealth(game.ctx, game.ctx.character.self, being);
	expect(being.health.value).toBe(12);
});
