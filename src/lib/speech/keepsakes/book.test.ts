import { describe, expect, it } from 'vitest';
import { shipped } from '../../../../tests/story/shipped';
import { knot, Sitting } from '../../../../tests/support/story';
import { Game } from '../../game/game';
import { book } from './book';

function hear(game: Game, ...ids: string[]): Game {
	for (const id of ids) game.ctx.speech.seen[id] = { count: 1, at: Object.keys(game.ctx.speech.seen).length };
	return game;
}

const newGame = (): Game => Game.create(shipped, { seed: 1 });
const chapter = (game: Game, id: string) => book(game.ctx).find((chapter) => chapter.id === id);
const titles = (game: Game, id: string) => chapter(game, id)?.pages.map(({ title }) => title);
const scene = (name: string, act: number, number: number): string =>
	knot(name, `on: stage; play: farce; act: ${act}; scene: ${number}; cast: Keeper`, 'Keeper: Well.');

describe('the book of a new game', () => {
	const written = JSON.stringify(book(newGame().ctx));

	it('has a page for Maud alone', () => {
		expect(book(newGame().ctx).flatMap(({ pages }) => pages.map(({ title }) => title))).toEqual(['Maud']);
	});

	it('names nobody else, and no tale, scene or ending', () => {
		const unheard = shipped.library.storylets.flatMap(({ title = '' }) => (title.includes(' ') ? title : []));
		expect(unheard.filter((title) => written.includes(title))).toEqual([]);
		expect(written).not.toMatch(/\b(Odo|Wren|Tam|Pip|Jory|woodcutters|play|endings)\b/i);
	});

	it('does not say how many neighbours or interludes there are', () => {
		for (const id of ['company', 'interludes'])
			expect(chapter(newGame(), id)).toMatchObject({ blanks: 1, counted: false });
	});
});

describe('the book', () => {
	it('leaves six blanks for the woodcutters once Maud has told of six, and fills them', () => {
		const game = newGame();
		game.ctx.speech.memory.knows_six = true;
		expect(chapter(game, 'woodcutters')).toMatchObject({ pages: [], blanks: 6 });
		hear(game, 'talk_woodcutters.marl', 'talk_woodcutters.jory');
		expect(titles(game, 'woodcutters')).toEqual(['Jory, the first', 'Marl, the fourth']);
		expect(chapter(game, 'woodcutters')?.blanks).toBe(4);
	});

	it('counts the endings only after one, which is no interlude', () => {
		const game = newGame();
		game.ctx.speech.memory.act = 3;
		expect(chapter(game, 'endings')).toMatchObject({ blanks: 1, counted: false });
		hear(game, 'endings.book').ctx.speech.memory.ending = 'book';
		expect(chapter(game, 'endings')).toMatchObject({
			pages: [{ title: 'The book changes hands' }],
			blanks: 2
		});
		expect(titles(game, 'interludes')).toEqual([]);
	});

	it('takes in any story’s scenes, by act and scene', () => {
		const { game } = new Sitting(scene('third', 3, 1) + scene('second', 1, 2) + scene('first', 1, 1));
		expect(titles(hear(game, 'test.second', 'test.third', 'test.first'), 'play')).toEqual([
			'First',
			'Second',
			'Third'
		]);
	});

	it('leaves no blank for another version of a scene, or a tale that the ending rules out', () => {
		const tale = (ending: string): string =>
			knot(ending, `on: tale; when: memory.ending = ${ending}`, 'Once.');
		const { game } = new Sitting(
			scene('plain', 1, 1) + scene('grand', 1, 1) + tale('book') + tale('written')
		);
		expect(chapter(hear(game, 'test.plain'), 'play')?.blanks).toBe(0);
		expect(chapter(game, 'tales')?.blanks).toBe(2);
		game.ctx.speech.memory.ending = 'book';
		expect(chapter(game, 'tales')?.blanks).toBe(1);
	});

	it('keeps a serial on one page, with the picture of its latest part', () => {
		const [first, , third] = shipped.library.storylets.filter(
			({ id, shows }) => shows && id.startsWith('serial_nest.')
		);
		const game = hear(newGame(), first!.id, third!.id);
		expect(chapter(game, 'presents')).toMatchObject({
			pages: [{ present: 'nest_eggs', readings: [{ title: 'Your hat' }, { title: 'Something blue' }] }],
			blanks: 1
		});
	});

	it('keeps a carving that was made, though it is given away, and none that was only received', () => {
		const sitting = new Sitting('').give('WOOD').give('CARVED_BIRD');
		sitting.do('craft', { recipeId: 'CARVED_SPOON' }).finishJob().give('CARVED_SPOON', -1);
		expect(titles(sitting.game, 'carvings')).toEqual(['The spoon']);
	});
});

describe('the shipped keepsakes', () => {
	const pages = Object.values(shipped.data.keepsakes).flatMap((chapter) => chapter.pages);

	it('name only storylets and files that exist', () => {
		const ids = shipped.library.storylets.map(({ id }) => id);
		const isKnown = (name: string): boolean => ids.some((id) => id === name || id.startsWith(`${name}.`));
		expect(pages.flatMap(({ tellings }) => tellings).filter((name) => !isKnown(name))).toEqual([]);
	});

	it('have a page for every carving and neighbour', () => {
		const { items, neighbours } = shipped.data;
		const carvings = Object.keys(items).filter((id) => items[id]?.kind === 'carving');
		expect(pages.map(({ item, portrait }) => item ?? portrait)).toEqual(
			expect.arrayContaining([...carvings, ...Object.keys(neighbours)])
		);
	});
});
