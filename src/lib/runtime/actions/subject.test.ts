import { expect, test } from 'vitest';
import { data, ofType } from '../../../../tests/support/game';
import { settledGame } from '../../../../tests/support/screen';
import { give, standAt, summon } from '../../../../tests/support/world';
import type { Command } from '../../kernel/commands';
import type { Game } from '../../game/game';
import { THINGS } from '../../world/touch/events';
import { readOffer } from './guidance';
import { subjectOf } from './subject';

/** The storylet that answers at once. */
function answer(game: Game, command: Command) {
	while (game.fact('telling') !== 'nothing') game.command({ do: 'skip' });
	game.advance(1);
	return ofType(game.command(command), 'speech')[0]?.storylet;
}

test.each(THINGS)('Maud has something to say of the %s', (thing) => {
	const game = settledGame();
	const storylet = game.ctx.library?.find(answer(game, { do: 'point', thing }));
	expect(storylet?.when).toContainEqual({ fact: 'thing', op: '=', value: thing });
});

test.each(Object.keys(data.places))('all that can be touched at the %s can be asked about', (place) => {
	const game = settledGame();
	standAt(game, place);
	give(game, { BERRY: 1, MONSTER_MEAT: 1 });
	summon(game, 'hare');
	const things = readOffer(game).actions.filter(({ on, spot }) => (on ?? spot) && on !== 'maud');
	for (const action of things) expect(subjectOf(game, action)?.name, action.id).toMatch(/^(?!.*undefined).+/);
});

test('pokes escalate', () => {
	const game = settledGame();
	game.command({ do: 'poke' });
	const heard = Array.from({ length: 15 }, () => answer(game, { do: 'poke' }));
	expect([...new Set(heard)]).toEqual(
		['again', 'often', 'past_bearing', 'into_giving_in', 'all_day'].map((knot) => `touches.poked_${knot}`)
	);
});

test('after the ending in which she goes, her notes answer instead', () => {
	const game = settledGame();
	game.act(({ speech }) => (speech.memory.ending = 'written'));
	expect(answer(game, { do: 'poke' })).toBe('touches.poked_afterwards');
	expect(answer(game, { do: 'point', thing: 'water' })).toBe('touches.pointed_afterwards');
});
