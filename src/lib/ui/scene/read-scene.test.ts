import { expect, test } from 'vitest';
import { become, gameWith } from '../../../../tests/support/character';
import { silentGame } from '../../../../tests/support/game';
import { knot, libraryOf } from '../../../../tests/support/story';
import { give, standAt, until } from '../../../../tests/support/world';
import type { Game } from '../../game/game';
import { setTime } from '../../game/arrange';
import { describeScene } from './describe';
import { direct, UNDIRECTED } from './direction';
import { readScene } from './read-scene';

const sceneOf = (game: Game) => readScene(game, UNDIRECTED);

test('a new game is described as the clearing by day, with Maud in hand and a fire', () => {
	expect(describeScene(sceneOf(silentGame()))).toBe(
		'The clearing, by day. You stand here. Maud is in your hand. A fire is burning. Built here: campfire.'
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
	expect(describeScene(sceneOf(game))).toContain(`under a ${phase} moon`);
});

test('an idle scene stays the same from one second to the next', () => {
	const game = silentGame();
	const before = sceneOf(game);
	game.advance(5);
	expect(sceneOf(game)).toEqual(before);
});

test('a beast carries Maud on its back', () => {
	expect(sceneOf(become(silentGame(), 'moose'))).toMatchObject({ shape: 'moose', axe: 'back' });
});

test('Maud looks worried at a hungry woodcutter', () => {
	expect(sceneOf(gameWith({ hunger: 20 })).mood).toBe('worried');
});

test('a dropped axe is seen on the ground, and no longer once it is left behind', () => {
	const game = silentGame();
	game.command({ do: 'drop', itemId: 'AXE' });
	expect(sceneOf(game).axe).toBe('ground');
	game.command({ do: 'travel', place: 'stage' });
	game.advance(20);
	expect(sceneOf(game).axe).toBe('away');
});

test('pausing stills the swing', () => {
	const game = silentGame();
	game.command({ do: 'harvest', itemId: 'WOOD' });
	expect(sceneOf(game).doing).toBe('chop');
	game.pause(true);
	expect(sceneOf(game).doing).toBe('nothing');
});

test("the Prompter stays through Maud's answer and through his own last line, and then is gone", () => {
	const game = silentGame();
	const lines = [
		'Prompter: Hello. # animation: enter',
		'Maud: No. # mood: cross',
		'Prompter: Goodbye. # animation: exit',
		'Maud: Good.'
	];
	game.setLibrary(libraryOf(knot('visit', 'on: talk', ...lines)));
	let direction = UNDIRECTED;
	const seen = lines.map((_, index) => {
		direction = game.command({ do: index ? 'hurry' : 'talk' }).reduce(direct, direction);
		direction = game.advance(0.5).reduce(direct, direction);
		const { company, mood } = readScene(game, direction);
		return `${company.length} ${mood}`;
	});
	expect(seen).toEqual(['1 neutral', '1 cross', '1 cross', '0 neutral']);
});

test("Maud's exit in a cutscene leaves a plain axe once her line is over", () => {
	const game = silentGame();
	game.setLibrary(
		libraryOf(
			knot('going', 'on: talk', '# cutscene', 'Maud: Go. # mood: fond # animation: exit', 'Prompter: Gone.')
		)
	);
	game.advance(1);
	game.command({ do: 'talk' });
	let direction = UNDIRECTED;
	const moods = [1, 2].map(() => {
		direction = until(game, 'speech', 20).reduce(direct, direction);
		return readScene(game, direction).mood;
	});
	expect(moods).toEqual(['fond', undefined]);
});

test('what lies on the ground is in the picture, story items first', () => {
	const game = silentGame();
	give(game, { WOOD: 2 });
	standAt(game, 'wardrobe');
	game.command({ do: 'drop', itemId: 'WOOD', quantity: 2 });
	expect(describeScene(sceneOf(game))).toContain("On the ground: Keeper's apron, logs.");
});
