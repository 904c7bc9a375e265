import { describe, expect, it } from 'vitest';
import { become, gameWith, set, types, wear } from '../../../../tests/support/character';
import { ofType, reloaded, silentGame } from '../../../../tests/support/game';
import { changeHealth } from '../being/health';
import { setTime } from '../../game/arrange';
import { indulgeForm, ingest, stat, whyUnable, whyNotIngest } from '..';
import type { Game } from '../../game/game';

const dine = (game: Game) => game.act((ctx) => ingest(ctx, { monster: true }));
const fullMoon = (game: Game) => game.act((ctx) => setTime(ctx, { day: 11, phase: 'night' }));

describe('monster meals', () => {
	it('counts the first, and transforms on the second', () => {
		const game = silentGame();
		expect(dine(game)).toMatchObject([
			{ type: 'curse.changed', old: 0, new: 1, transforming: false, rising: true }
		]);
		expect(dine(game).slice(0, 2)).toMatchObject([
			{ old: 1, new: 2, transforming: true },
			{ type: 'form.changed', from: 'human', cause: 'meal' }
		]);
		expect(game.facts()).toMatchObject({ monster_meals: 0, wereness: 100, beast: true });
	});
	it('forgets one after 240 seconds, across a reload', () => {
		const game = silentGame();
		dine(game);
		game.advance(100);
		expect(ofType(reloaded(game).advance(190), 'curse.changed')).toEqual([
			{ t: 240, type: 'curse.changed', old: 1, new: 0, transforming: false, rising: false }
		]);
	});
	it('does not count in a beast, and leaves nothing to forget', () => {
		const game = silentGame();
		dine(game);
		become(game, 'goose');
		expect(ofType([...dine(game), ...game.advance(280)], 'curse.changed')).toEqual([]);
	});
	it('can bring any of the three forms', () => {
		const forms = Array.from({ length: 20 }, (_, seed) => gameWith({ stress: 100 }, seed).fact('form'));
		expect(new Set(forms)).toEqual(new Set(['beaver', 'moose', 'goose']));
	});
});

describe('wereness', () => {
	it('lasts a restless beast 60 seconds, with a warning, and leaves hunger at 20 %', () => {
		const game = become(silentGame(), 'moose');
		const events = game.advance(60);
		expect(ofType(events, 'wereness.low')[0]?.t).toBe(45);
		expect(ofType(events, 'form.changed')).toEqual([
			{ t: 60, type: 'form.changed', from: 'moose', to: 'human', cause: 'spent' }
		]);
		expect(game.fact('hunger')).toBe(30);
	});
	it('does not feed someone who was hungrier than that', () => {
		const game = become(gameWith({ hunger: 12 }), 'goose');
		set(game, { wereness: 0 });
		expect(game.facts()).toMatchObject({ form: 'human', hunger: 12 });
	});
	it.each([
		['beaver', 'gnaw'],
		['moose', 'fight'],
		['goose', 'travel']
	] as const)('drains 100 in 240 for 4 seconds after the %s gets to %s', (form, passion) => {
		const game = become(silentGame(), form);
		game.act((ctx) => indulgeForm(ctx, passion));
		game.advance(10);
		expect(game.fact('wereness')).toBeCloseTo(100 - 4 / 2.4 - 6 / 0.6, 9);
	});
	it('is not slowed by what another beast loves', () => {
		const game = become(silentGame(), 'moose');
		game.act((ctx) => indulgeForm(ctx, 'gnaw'));
		game.advance(3);
		expect(game.fact('wereness')).toBeCloseTo(95, 9);
	});
	it('never drains faster than 10 a second', () => {
		const game = wear(become(silentGame(), 'moose'), { wereness_drain: 50 });
		game.advance(2);
		expect(game.fact('wereness')).toBe(80);
	});
	it('goes on draining after a reload', () => {
		const game = reloaded(become(silentGame(), 'goose'));
		game.advance(30);
		expect(game.fact('wereness')).toBeCloseTo(50, 9);
	});
});

describe('the change', () => {
	it('is forced by the full moon, which halves the drain', () => {
		const game = silentGame();
		expect(ofType(fullMoon(game), 'form.changed')).toMatchObject([{ cause: 'moon' }]);
		game.advance(30);
		expect(game.fact('wereness')).toBeCloseTo(75, 9);
	});
	it('is refilled by the full moon, in the same form', () => {
		const game = become(silentGame(), 'goose');
		game.advance(30);
		fullMoon(game);
		expect(game.facts()).toMatchObject({ form: 'goose', wereness: 100 });
	});
	it('comes of stress at 100, and releases it', () => {
		expect(gameWith({ stress: 100 }).facts()).toMatchObject({ beast: true, stress: 0 });
	});
	it('pauses hunger and mightiness, and sets might aside', () => {
		const game = become(gameWith({ mightiness: 90 }), 'moose');
		game.advance(30);
		expect(game.facts()).toMatchObject({ hunger: 150, mightiness: 90 });
		expect(stat(game.ctx, 'damage')).toBe(1);
		set(game, { wereness: 0 });
		expect(stat(game.ctx, 'damage')).toBe(2);
	});
	it.each([
		['beaver', 120],
		['moose', 146],
		['goose', 110]
	] as const)('leaves the %s with %d after a blow of 40', (form, health) => {
		const game = become(silentGame(), form);
		game.act((ctx) => changeHealth(ctx, ctx.character.self, -40, 'wolf'));
		expect(game.fact('health')).toBe(health);
	});
	it('takes the hands of every beast, and the work and fight of the goose', () => {
		const reasons = (['beaver', 'goose'] as const).map((form) => {
			const { ctx } = become(silentGame(), form);
			return (['act', 'hands', 'work', 'fight'] as const).map((doing) => whyUnable(ctx, doing)?.reason);
		});
		expect(reasons).toEqual([
			[undefined, 'BeastHasNoHands', undefined, undefined],
			[undefined, 'BeastHasNoHands', 'GooseCannot', 'GooseCannot']
		]);
	});
	it('does not let a beast waste an idol', () => {
		expect(whyNotIngest(become(silentGame(), 'goose').ctx, { idol: 'moose' })?.reason).toBe('AlreadyBeast');
	});
});

describe('beaverness', () => {
	it('starves the beaver at 1.25 a second until it gnaws', () => {
		const game = become(silentGame(), 'beaver');
		expect(types(set(game, { beaverness: 0 }))).toEqual(['beaverness.low', 'starving.started']);
		game.advance(8);
		expect(game.fact('health')).toBe(140);
		expect(types(game.act((ctx) => ingest(ctx, { beaverness: 20 })))).toEqual(['starving.stopped']);
	});
	it('starves once across the change back with both bellies empty', () => {
		const game = become(gameWith({ hunger: 0 }), 'beaver');
		set(game, { beaverness: 0 });
		expect(types(set(game, { wereness: 0 })).filter((type) => type.startsWith('starving'))).toEqual([]);
		expect(game.fact('starving')).toBe(true);
	});
});
