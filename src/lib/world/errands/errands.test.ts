import { describe, expect, test } from 'vitest';
import { data, ofType, silentGame } from '../../../../tests/support/game';
import { become, give, play, standAt, until } from '../../../../tests/support/world';
import { BEASTS } from '../../character/forms/state';
import type { Game } from '../../game/game';
import { adjacent } from '../map/hex';
import { nodeOf } from '../map/nodes';

function told(game: Game): Game {
	for (const { heard } of Object.values(data.errands))
		for (const { fact } of heard) game.ctx.speech.memory[fact.replace('memory.', '')] = true;
	return game;
}

function outside(place: string): Game {
	const game = silentGame();
	standAt(game, adjacent(nodeOf(game.ctx, place))[0]!);
	return game;
}

test.each(BEASTS)('the %s has a place of its own, and two errands', (beast) => {
	expect(Object.values(data.places).filter(({ only }) => only === beast)).toHaveLength(1);
	expect(Object.values(data.errands).filter(({ form }) => form === beast)).toHaveLength(2);
});

describe.each(Object.entries(data.errands))('the errand at the %s', (place, { form, gives }) => {
	test('is done by its own beast, once', () => {
		const game = told(outside(place));
		become(game, form);
		play(game, { do: 'travel', place });
		expect(ofType(play(game, { do: 'run_errand' }), 'errand.done')).toMatchObject([{ place, form }]);
		for (const [item, count] of Object.entries(gives)) expect(game.fact(`has.${item}`)).toBe(count);
		expect(game.whyNot({ do: 'run_errand' })?.reason).toBe('NoErrandHere');
	});

	test.each([undefined, ...BEASTS.filter((beast) => beast !== form)])('is beyond the shape %s', (other) => {
		const game = told(outside(place));
		if (other) become(game, other);
		if (data.places[place]?.only)
			expect(game.whyNot({ do: 'travel', place })?.reason).toBe('OnlyBeastEnters');
		standAt(game, place);
		expect(game.whyNot({ do: 'run_errand' })?.reason).toBe('WrongShape');
	});
});

test('changing back puts the woodcutter outside', () => {
	const game = outside('logjam');
	become(game, 'beaver');
	play(game, { do: 'travel', place: 'logjam' });
	until(game, 'form.changed', 120);
	expect(adjacent(nodeOf(game.ctx, 'logjam'))).toContain(game.fact('node'));
});

test('a full pack leaves no reward behind where only a beast can go', () => {
	const game = outside('needle');
	give(game, { STONE: 200 });
	become(game, 'goose');
	standAt(game, 'needle');
	play(game, { do: 'run_errand' });
	expect(game.fact('has.STOPWATCH')).toBe(1);
});
