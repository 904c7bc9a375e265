import { describe, expect, it } from 'vitest';
import { become, gameWith, pretend, set, types, wear } from '../../../../tests/support/character';
import { ofType, silentGame } from '../../../../tests/support/game';
import { changeHealth } from '../being/health';
import { changeMeter, ingest, setMeter, setState } from '..';

describe('hunger', () => {
	it('starts full and falls 0.15625 a second at rest', () => {
		const game = silentGame();
		expect(game.fact('hunger')).toBe(150);
		game.advance(64);
		expect(game.fact('hunger')).toBe(140);
	});
	it('multiplies its modifiers together', () => {
		const game = wear(wear(silentGame(), { hunger_rate: 2 }, 'one'), { hunger_rate: 1.5 }, 'other');
		game.advance(64);
		expect(game.fact('hunger')).toBe(120);
	});
	it('warns at 66, 50, 25 and 10 % and then starves', () => {
		expect(set(silentGame(), { hunger: 0 })).toMatchObject([
			{ level: 'peckish' },
			{ level: 'hungry' },
			{ type: 'hunger.low' },
			{ level: 'famished' },
			{ type: 'starving.started' }
		]);
	});
	it('is low once, on the way down only', () => {
		const game = gameWith({ hunger: 38 });
		const events = [...game.advance(30), ...set(game, { hunger: 60 })];
		expect(ofType(events, 'hunger.low')).toEqual([{ t: 4, type: 'hunger.low' }]);
	});
	it('costs 1.25 health a second when empty, whatever the armour', () => {
		const game = wear(gameWith({ hunger: 0 }), { absorption: 0.5, reduction: 2 });
		game.advance(40);
		expect(game.fact('health')).toBe(100);
	});
	it('kills in 120 seconds, with a warning 30 seconds before', () => {
		const events = gameWith({ hunger: 0 }).advance(125);
		expect(ofType(events, 'health.low')[0]?.t).toBe(90);
		expect(ofType(events, 'died')).toEqual([{ t: 120, type: 'died', cause: 'hunger' }]);
	});
	it('stops at 20 % health in the gentle setting, which spares nothing else', () => {
		const game = gameWith({ hunger: 0 });
		game.setOptions({ gentle: true });
		game.advance(200);
		expect(game.fact('health')).toBe(30);
		game.act((ctx) => changeHealth(ctx, ctx.character.self, -30, 'wolf'));
		expect(game.fact('dead')).toBe(true);
	});
	it('stops starving with one mouthful', () => {
		expect(types(gameWith({ hunger: 0 }).act((ctx) => ingest(ctx, { hunger: 1 })))).toEqual([
			'starving.stopped'
		]);
	});
	it('stands still, with mightiness, in someone invincible', () => {
		const game = wear(silentGame(), { invincible: 1 });
		game.advance(20);
		expect(game.facts()).toMatchObject({ hunger: 150, mightiness: 50 });
	});
});

describe('regeneration', () => {
	it('gives the fed and safe 0.5 every 5 seconds', () => {
		const game = gameWith({ health: 100 });
		game.advance(50);
		expect(game.fact('health')).toBe(105);
	});
	it.each([
		['hungry', () => gameWith({ health: 100, hunger: 30 })],
		['in danger', () => pretend(gameWith({ health: 100 }), { in_danger: true })]
	])('gives nothing to someone %s', (_, arrange) => {
		const game = arrange();
		game.advance(50);
		expect(game.fact('health')).toBe(100);
	});
	it('adds up its sources, and takes one away without the others', () => {
		const game = gameWith({ health: 50 });
		game.act((ctx) => ingest(ctx, { effects: ['mending', 'mending'] }));
		game.advance(10);
		expect(game.fact('health')).toBe(50 + 5 + 1);
		game.act((ctx) => ingest(ctx, { cures: ['mending'] }));
		game.advance(10);
		expect(game.fact('health')).toBe(56 + 1);
	});
});

describe('needs', () => {
	it.each([
		['thirst', 100 / 6],
		['exhaustion', 12.5],
		['stress', 25]
	])('raises %s to %d in half a waking day', (need, expected) => {
		const game = silentGame();
		game.advance(240);
		expect(game.fact(need)).toBeCloseTo(expected, 9);
	});
	it('sums the rates of the active states', () => {
		const game = pretend(silentGame(), { in_danger: true });
		game.advance(48);
		expect(game.fact('state.afraid')).toBe(true);
		expect(game.fact('stress')).toBeCloseTo(5 + 10, 9);
	});
	it.each(['working', 'running', 'combat'])('makes %s thirstier, wearier and hungrier than rest', (state) => {
		const game = silentGame();
		game.act((ctx) => setState(ctx, state, true, 100));
		game.advance(96);
		expect(game.fact('thirst')).toBeGreaterThan(7);
		expect(game.fact('exhaustion')).toBeGreaterThan(6);
		expect(game.fact('hunger')).toBeLessThan(134);
	});
	it('ends a state after its time', () => {
		const game = silentGame();
		game.act((ctx) => setState(ctx, 'combat', true));
		game.advance(7);
		expect(game.fact('state.combat')).toBe(true);
		game.advance(1);
		expect(game.fact('state.combat')).toBe(false);
	});
	it('gives each form its own rates', () => {
		const game = become(silentGame(), 'moose');
		game.advance(36);
		expect(game.fact('thirst')).toBeCloseTo(2.5 * 1.5, 9);
	});
	it.each(['thirst', 'exhaustion'])('warns of %s three times before it drains health', (need) => {
		const game = silentGame();
		expect(types(set(game, { [need]: 100 }))).toEqual(['need.high', 'need.critical', 'need.maxed']);
		game.advance(20);
		expect(game.fact('health')).toBe(140);
		expect(set(game, { [need]: 74 })).toMatchObject([{ type: 'need.eased', need }]);
	});
	it('is relieved by a tale, which also gives experience', () => {
		const game = gameWith({ stress: 50 });
		game.act((ctx) => ctx.emit({ type: 'tale.told', storylet: 'a.tale' } as never));
		expect(game.facts()).toMatchObject({ stress: 30, level: 1, xp: 3 });
	});
	it.each([
		[true, 42],
		[false, 50]
	])('is relieved by a conversation only when it is heard out (%s)', (completed, stress) => {
		const game = gameWith({ stress: 50 });
		game.act((ctx) =>
			ctx.emit({ type: 'story.ended', storylet: 'a.chat', kind: 'conversation', completed } as never)
		);
		expect(game.fact('stress')).toBe(stress);
	});
});

describe('setting a meter', () => {
	it('keeps it in range and ignores what is not a number', () => {
		const game = gameWith({ hunger: Infinity, thirst: -5, health: NaN, mightiness: 500, wereness: 50 });
		expect(game.facts()).toMatchObject({ hunger: 150, thirst: 0, health: 150, mightiness: 100, wereness: 0 });
	});
	it('knows no other meter', () => {
		const { ctx } = silentGame();
		expect([setMeter(ctx, 'constructor', 1), changeMeter(ctx, 'luck', 1)]).toEqual([false, false]);
	});
});
