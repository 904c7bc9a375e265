import { describe, expect, it, vi } from 'vitest';
import { become, dummy, set, types } from '../../../../tests/support/character';
import { ofType, silentGame } from '../../../../tests/support/game';
import { setTime } from '../../game/arrange';
import type { Game } from '../../game/game';
import { ingest, stat, strike, whyUnable } from '../index';
import { partHealth, partsOf } from './body';
import type { DamageType } from './data';

function hit(game: Game, part: string, amount: number, type: DamageType, being = game.ctx.character.self) {
	vi.spyOn(game.ctx.random, 'weighted').mockImplementationOnce((parts) =>
		parts.find((one) => (one as { id: string }).id === part)
	);
	const outcome = strike(game.ctx, being, { amount, type, cause: 'wolf' });
	return { ...outcome, events: game.advance(0) };
}

describe('a body', () => {
	it('shares 150 health as the rules say', () => {
		const { ctx } = silentGame();
		const { self } = ctx.character;
		const healths = partsOf(ctx, self.body).map((part) => Number(partHealth(ctx, self, part).toFixed(6)));
		expect(healths).toEqual([45, 15, 15, 15, 15, 15, 7.5, 7.5, 7.5, 7.5]);
	});
	it('is hit by the same shares, and never on a lost part', () => {
		const game = silentGame();
		const being = dummy(game, 1e9);
		being.body.severed.push('leftArm');
		const parts = Array.from(
			{ length: 3000 },
			() => strike(game.ctx, being, { amount: 1, type: 'cold', cause: 'test' }).part
		);
		expect(parts.filter((part) => part === 'torso').length / 3000).toBeCloseTo(0.3 / 0.85, 1);
		expect(parts.filter((part) => part === 'leftArm' || part === 'leftHand')).toEqual([]);
	});
});

describe('wounds', () => {
	it.each([
		['slashing', 2.9, undefined],
		['slashing', 3, 'light'],
		['slashing', 7.5, 'moderate'],
		['slashing', 15, 'heavy'],
		['slashing', 30, 'critical'],
		['piercing', 6.2, 'light'],
		['piercing', 6.25, 'moderate'],
		['bludgeoning', 29, 'moderate'],
		['bludgeoning', 30, 'heavy'],
		['electric', 9, undefined],
		['electric', 10, 'light'],
		['fire', 40, undefined],
		['cold', 40, undefined]
	] as const)('%s for %d of 150 leaves %s', (type, amount, wound) => {
		expect(hit(silentGame(), 'torso', amount, type).wound).toBe(wound);
	});
	it('bleed, easing by degrees until they close, and nothing heals meanwhile', () => {
		const game = silentGame();
		hit(game, 'torso', 15, 'slashing');
		expect(ofType(game.advance(50), 'wound.closed')).toEqual([
			{ t: 50, type: 'wound.closed', dressed: false }
		]);
		expect(game.fact('health')).toBeCloseTo(135 - 15 * 0.5 - 15 * 0.2 - 20 * 0.1, 9);
	});
	it('are a shock: a heavy one adds 8 stress', () => {
		const game = silentGame();
		hit(game, 'torso', 15, 'slashing');
		expect(game.fact('stress')).toBe(8);
	});
	it('stop when dressed', () => {
		const game = silentGame();
		hit(game, 'torso', 30, 'slashing');
		game.act((ctx) => ingest(ctx, { dress: true }));
		game.advance(4);
		expect(game.facts()).toMatchObject({ bleeding: false, health: 120 });
	});
	it('go on bleeding through a change of shape', () => {
		const game = silentGame();
		hit(game, 'leftArm', 10, 'slashing');
		expect(become(game, 'goose').ctx.character.self.body).toMatchObject({
			type: 'bird',
			wounds: [{ part: 'torso', severity: 'moderate' }]
		});
	});
	it('leave no hurt part once health is full', () => {
		const game = silentGame();
		hit(game, 'head', 10, 'cold');
		set(game, { health: 150 });
		expect(game.ctx.character.self.body.harm).toEqual({});
	});
});

describe('severing', () => {
	// A hand has 7.5 and a threshold of 0.8, so overkill × multiplier must pass 6.
	it.each([
		['slashing', 13.5],
		['piercing', 19.5],
		['bludgeoning', 37.5],
		['fire', 15],
		['cold', 22.5]
	] as const)('takes a hand by %s above %d', (type, amount) => {
		expect(
			[amount - 0.01, amount + 0.01].map((blow) => hit(silentGame(), 'leftHand', blow, type).severed)
		).toEqual([false, true]);
	});
	it('never takes the torso, and never comes of lightning', () => {
		expect([
			hit(silentGame(), 'torso', 149, 'slashing').severed,
			hit(silentGame(), 'leftHand', 149, 'electric').severed
		]).toEqual([false, false]);
	});
	it('takes the hand with the arm, and moves the bleeding to the trunk', () => {
		const game = silentGame();
		hit(game, 'leftHand', 4, 'slashing');
		expect(hit(game, 'leftArm', 29.9, 'cold').severed).toBe(false);
		hit(game, 'leftArm', 15.1, 'slashing');
		expect(game.ctx.character.self.body.wounds).toMatchObject([{ part: 'torso', severity: 'critical' }]);
		expect([game.fact('hands'), stat(game.ctx, 'work_speed')]).toEqual([1, 0.75]);
	});
	it('kills when it takes the head, above 37.5', () => {
		expect([37.4, 37.6].map((blow) => hit(silentGame(), 'head', blow, 'slashing').died)).toEqual([
			false,
			true
		]);
	});
	it('is undone by sleeping until dawn', () => {
		const game = silentGame();
		for (const hand of ['leftHand', 'rightHand']) hit(game, hand, 14, 'slashing');
		expect(whyUnable(game.ctx, 'hands')?.reason).toBe('NoHands');
		game.act((ctx) => [ingest(ctx, { dress: true }), setTime(ctx, { phase: 'night' })]);
		game.command({ do: 'sleep' });
		expect(ofType(game.advance(60), 'part.restored')).toHaveLength(2);
		expect(whyUnable(game.ctx, 'hands')).toBeUndefined();
	});
	it('is undone by respawning', () => {
		const game = silentGame();
		hit(game, 'leftLeg', 31, 'slashing');
		hit(game, 'head', 40, 'slashing');
		game.command({ do: 'respawn' });
		expect([game.fact('parts_lost'), game.fact('bleeding'), stat(game.ctx, 'travel_speed')]).toEqual([
			0,
			false,
			1
		]);
	});
});

describe('fainting', () => {
	it('follows when a vital part has no health, and passes in 5 seconds', () => {
		const game = silentGame();
		expect(hit(game, 'leftArm', 16, 'cold').fainted).toBe(false);
		expect(hit(game, 'head', 14, 'cold').fainted).toBe(false);
		expect(types(hit(game, 'head', 1.1, 'cold').events)).toEqual(['hurt', 'fainted']);
		expect(whyUnable(game.ctx, 'act')?.reason).toBe('Unconscious');
		expect(ofType(game.advance(6), 'came_to')[0]?.t).toBe(5);
	});
});
