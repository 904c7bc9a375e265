import { expect, test } from 'vitest';
import { atLair } from '../../../../tests/support/bouts';
import { data, silentGame } from '../../../../tests/support/game';
import { give, play, standAt, summon, until, wild } from '../../../../tests/support/world';
import type { Game } from '../../game/game';
import { adjacent } from '../../world/map/hex';
import { nodeOf } from '../../world/map/nodes';
import { readOffer } from './guidance';

function inThePicture(game: Game): string[] {
	return readOffer(game)
		.actions.filter(({ spot, spare }) => spot && !spare)
		.map(({ caption, label }) => caption ?? label);
}

test.each(Object.entries(data.encounters))(
	'the lair of the %s warns, and urges nothing',
	(kind, { warning }) => {
		const game = atLair(silentGame(), kind);
		expect(readOffer(game).text).toBe(warning);
		expect(readOffer(game).marked).toBeUndefined();
		expect(inThePicture(game)).toContain('Dare');
	}
);

test('an encounter shows its decisions, each in a place of its own, and tells the blow without answering it', () => {
	const game = atLair(silentGame(), 'bear');
	give(game, { IDOL_MOOSE: 1, BERRY: 3 });
	game.command({ do: 'rouse' });
	until(game, 'encounter.tell', 10);
	const { actions, text, marked } = readOffer(game);
	expect(inThePicture(game)).toEqual(['Guard', 'Hide', 'Strike', 'Talk', 'Become', 'Flee', 'Map']);
	const spots = actions.flatMap(({ spot, spare }) => (spot && !spare ? spot : []));
	expect(new Set(spots).size).toBe(spots.length);
	expect(Object.values(data.encounters.bear!.moves).map(({ tell }) => tell)).toContain(text);
	expect(marked).toBeUndefined();
});

test('a wolf can be guarded against or hidden from', () => {
	const game = silentGame();
	standAt(game, wild(game, 'forest'));
	summon(game, 'wolf');
	expect(inThePicture(game)).not.toContain('Hide');
	until(game, 'creature.threatens', 10);
	expect(inThePicture(game)).toEqual(expect.arrayContaining(['Guard', 'Hide', 'Flee']));
});

test('from next door, three touches take an idol to a finished errand', () => {
	const game = silentGame();
	standAt(game, adjacent(nodeOf(game.ctx, 'needle'))[0]!);
	give(game, { IDOL_GOOSE: 1, IDOL_MOOSE: 1 });
	play(game, readOffer(game).actions.find(({ id }) => id === 'change')!.command!);
	play(game, readOffer(game).marked!.command!);
	play(game, readOffer(game).marked!.command!);
	expect(game.fact('has.STOPWATCH')).toBe(1);
});
