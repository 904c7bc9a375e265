import { expect, test } from 'vitest';
import { become, gameWith } from '../../../../tests/support/character';
import { silentGame } from '../../../../tests/support/game';
import { knot, libraryOf } from '../../../../tests/support/story';
import { give, standAt } from '../../../../tests/support/world';
import { setTime } from '../../game/arrange';
import { describeScene } from '../../art/valley/describe';
import { readScene } from './scene';

test('a new game is described as the clearing by day, with Maud in hand and a fire', () => {
	expect(describeScene(readScene(silentGame()))).toBe(
		'The clearing, by day. You stand here. Maud is in your hand. A fire is burning. Built here: campfire. It is spring, and the blossom has been pinned on.'
	);
});

test.each([
	[10, 'waxing'],
	[11, 'full'],
	[12, 'waning'],
	[31, 'full']
])('on night %i the moon is %s', (day, phase) => {
	const game = silentGame();
	game.act((ctx) => setTime(ctx, { day, phase: 'night' }));
	expect(describeScene(readScene(game))).toContain(`under a ${phase} moon`);
});

test('an idle scene stays the same from one second to the next', () => {
	const game = silentGame();
	const before = readScene(game);
	game.advance(5);
	expect(readScene(game)).toEqual(before);
});

test('a beast carries Maud on its back', () => {
	expect(readScene(become(silentGame(), 'moose'))).toMatchObject({ shape: 'moose', axe: 'back' });
});

test('Maud looks worried at a hungry woodcutter', () => {
	expect(readScene(gameWith({ hunger: 20 })).mood).toBe('worried');
});

test('a dropped axe is seen on the ground, and no longer once it is left behind', () => {
	const game = silentGame();
	game.command({ do: 'drop', itemId: 'AXE' });
	expect(readScene(game).axe).toBe('ground');
	game.command({ do: 'travel', place: 'stage' });
	game.advance(20);
	expect(readScene(game).axe).toBe('away');
});

test('pausing stills the swing', () => {
	const game = silentGame();
	game.command({ do: 'harvest', itemId: 'WOOD' });
	expect(readScene(game).doing).toBe('chop');
	game.pause(true);
	expect(readScene(game).doing).toBe('nothing');
});

test('Maud wears the mood of her line for as long as she speaks it', () => {
	const game = silentGame();
	game.setLibrary(libraryOf(knot('grumble', 'on: talk', 'No. # mood: cross')));
	game.command({ do: 'talk' });
	expect(readScene(game).mood).toBe('cross');
	game.advance(10);
	expect(readScene(game).mood).toBe('neutral');
});

test('a crossing shows the ferry, with its keeper aboard even if the bell had to fetch her', () => {
	const game = silentGame();
	standAt(game, 'ferry');
	game.act(({ world }) => Object.values(world.neighbours).forEach((one) => (one.node = world.safeNode)));
	game.command({ do: 'ferry' });
	expect(describeScene(readScene(game))).toContain('You are in the ferry, out on the lake. With you: Wren.');
});

test('what lies on the ground is in the picture, story items first', () => {
	const game = silentGame();
	give(game, { WOOD: 2 });
	standAt(game, 'wardrobe');
	game.command({ do: 'drop', itemId: 'WOOD', quantity: 2 });
	expect(describeScene(readScene(game))).toContain("On the ground: Keeper's apron, logs.");
});

test('at each step of a journey the scene foretells the next, to the arrival', () => {
	const game = silentGame();
	game.command({ do: 'travel', place: 'wagon' });
	const views = [readScene(game)];
	while (game.fact('doing') === 'travel') {
		game.advance(0.25);
		if (readScene(game).seed !== views.at(-1)!.seed) views.push(readScene(game));
	}
	expect(views.length).toBeGreaterThan(2);
	const seen = views.map(({ terrain, place, seed, doing, stepSeconds }) => ({
		terrain,
		place,
		seed,
		doing,
		stepSeconds
	}));
	expect(views.map(({ next }) => next)).toEqual([...seen.slice(1), undefined]);
});
