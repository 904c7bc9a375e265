import { expect, test } from 'vitest';
import { atLair } from '../../../../tests/support/bouts';
import { data, silentGame } from '../../../../tests/support/game';
import { give, play, standAt, summon, until, wild } from '../../../../tests/support/world';
import type { Game } from '../../game/game';
import { setMeter } from '../../character';
import { setTime } from '../../game/arrange';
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

test('the jam is not offered as lunch in the den', () => {
	const game = silentGame();
	give(game, { BERRY_JAM: 1 });
	expect(inThePicture(game)).toContain('Eat');
	expect(inThePicture(atLair(game, 'bear'))).not.toContain('Eat');
});

test('a hurt woodcutter is not shown the dare, and is urged to run if they take it anyway', () => {
	const game = atLair(silentGame(), 'bear');
	game.act((ctx) => setMeter(ctx, 'health', 45));
	expect(inThePicture(game)).not.toContain('Dare');
	game.command({ do: 'rouse' });
	until(game, 'encounter.tell', 10);
	expect(readOffer(game).marked?.id).toBe('flee');
});

test('at dusk, the hint leads to getting a lost hand back', () => {
	const game = silentGame();
	game.ctx.character.self.body.severed = ['leftHand'];
	game.act((ctx) => setTime(ctx, { day: 2, phase: 'dusk' }));
	game.command(readOffer(game).marked!.command!);
	until(game, 'part.restored', 200);
	expect(game.fact('parts_lost')).toBe(0);
});
