import { describe, expect, it } from 'vitest';
import { data, ofType } from '../../../../tests/support/game';
import { shippedStories } from '../../../tooling/shipped-content';
import { Game } from '../../game/game';
import type { TimedEvent } from '../../kernel/events';
import { playBot } from '../../playtest/bot/play';
import { playStorylet } from '../../speech/director/rehearsal';
import { Library } from '../../story/library';
import { indexStory, lineIdsOf, openingOf, type LineIds, type Volume } from '../../story/volumes';
import { StorySupply } from './story-supply';

type Turn = (game: Game) => TimedEvent[];

const files = shippedStories();
const volumes: Volume[] = [];
const blank = JSON.stringify(indexStory(files, (volume) => String(volumes.push(volume) - 1)));
const newGame = () => Game.create({ data }, { seed: 3, intro: true });
const wait: Turn = (game) => game.advance(5);
const times = (count: number, ...turns: Turn[]) => Array.from({ length: count }, () => turns).flat();

function supplied(game = newGame(), lineIds?: LineIds) {
	game.advance(0);
	const asked: string[] = [];
	const supply = new StorySupply(openingOf(files), async (name) => {
		asked.push(name);
		return volumes[Number(name)]!;
	});
	const index = JSON.parse(blank);
	supply.follow(index, lineIds);
	const library = supply.libraryOf(index);
	const play = async (turns: Turn[]) => {
		const events: TimedEvent[] = [];
		for (const turn of turns) {
			let result;
			while (!Array.isArray((result = supply.attempt(game, () => turn(game))))) await result;
			events.push(...result);
		}
		return events;
	};
	return { game, supply, library, asked, play };
}

function withWholeStory(turns: Turn[], game = newGame()) {
	game.advance(0);
	const events = [...game.setLibrary(new Library(files)), ...turns.flatMap((turn) => turn(game))];
	return { events, state: game.save() };
}

describe('a story that is still arriving', () => {
	it('plays three days as the whole story does, and fetches only what they need', async () => {
		const visit = times(
			12,
			(game) => game.command({ do: 'harvest', itemId: 'WOOD' }),
			wait,
			(game) => game.command({ do: 'talk' }),
			wait,
			(game) => game.command({ do: 'choose', index: 0 }),
			wait
		);
		const turns = times(3, ...visit, (game) => game.returnAfter(86_400));
		const { game, supply, library, asked, play } = supplied();
		const events = await play([(game) => game.setLibrary(library), ...turns]);

		expect({ events, state: game.save() }).toEqual(withWholeStory(turns));
		expect(asked.length).toBeGreaterThan(3);
		expect(asked.length).toBeLessThan(volumes.length);
		await supply.fill();
		expect(asked.toSorted()).toEqual(Object.keys(volumes).toSorted());
	});

	it('goes on with a stored game as the whole story does, and needs fewer volumes given the line ids', async () => {
		const bot = playBot(
			{ data, library: new Library(files) },
			{ seed: 2, temperament: 'story', minutes: 5, days: 8 }
		);
		const stored = () => Game.load({ data }, bot.game.save());
		const turns = [(game) => game.returnAfter(86_400), ...times(12, wait)];
		const expected = withWholeStory(turns, stored());
		const needed = [];
		for (const lineIds of [lineIdsOf(files), undefined]) {
			const { game, library, asked, play } = supplied(stored(), lineIds);
			const events = await play([(game) => game.setLibrary(library), ...turns]);
			expect({ events, state: game.save() }).toEqual(expected);
			needed.push(asked.length);
		}
		expect(ofType(expected.events, 'speech')).not.toEqual([]);
		expect(needed[0]).toBeLessThan(needed[1]);
	});

	it('goes on from the middle of a telling whose volume has not come', async () => {
		const before = Game.create({ data, library: new Library(files) }, { seed: 3 });
		const tale = before.ctx.library.storylets.find(({ on }) => on.includes('tale'));
		before.act((ctx) => playStorylet(ctx, tale.id));
		before.advance(15);
		expect(before.ctx.speech.floor.progress.beats).toBeGreaterThan(1);
		const stored = () => Game.load({ data }, before.save());
		const { game, library, play } = supplied(stored(), lineIdsOf(files));
		const events = await play([(game) => game.setLibrary(library), wait, wait]);
		expect({ events, state: game.save() }).toEqual(withWholeStory([wait, wait], stored()));
	});

	it('reads ahead, so that the remark on a job does not wait for its volume, and changes nothing by it', async () => {
		const chop: Turn[] = [
			(game) => game.command({ do: 'skip' }),
			(game) => game.command({ do: 'harvest', itemId: 'WOOD' })
		];
		const chopping = async () => {
			const supplying = supplied();
			const events = await supplying.play([(game) => game.setLibrary(supplying.library), ...chop]);
			return { ...supplying, events, finish: () => supplying.game.advance(10) };
		};
		const unread = await chopping();
		expect(unread.supply.attempt(unread.game, unread.finish)).toBeInstanceOf(Promise);

		const { game, supply, events, finish } = await chopping();
		await supply.readAhead(game);
		const rest = supply.attempt(game, finish);
		expect(ofType(rest, 'speech')).not.toEqual([]);
		expect({ events: [...events, ...rest], state: game.save() }).toEqual(
			withWholeStory([...chop, (game) => game.advance(10)])
		);
	});

	it('reads ahead in the middle of a telling without losing its place', async () => {
		const { game, supply, library, play } = supplied();
		const events = await play([(game) => game.setLibrary(library)]);
		for (const turn of times(12, wait)) {
			await supply.readAhead(game);
			events.push(...(await play([turn])));
		}
		expect({ events, state: game.save() }).toEqual(withWholeStory(times(12, wait)));
	});

	it('is the whole story again once every volume has come', async () => {
		const { supply, library } = supplied();
		await supply.fill();
		expect(library.files).toEqual(files);
	});

	it('leaves the game as it was while a turn waits', () => {
		const { game, supply, library } = supplied();
		const before = game.serialise();
		const turn = () => [
			...game.setLibrary(library),
			...game.command({ do: 'skip' }),
			...game.returnAfter(86_400),
			...game.advance(10)
		];
		expect(supply.attempt(game, turn)).toBeInstanceOf(Promise);
		expect(game.serialise()).toBe(before);
		expect(game.ctx.library).toBeUndefined();
	});

	it('plays the opening from its own files as the whole story does', async () => {
		const { game, supply, asked, play } = supplied();
		const events = await play([(game) => supply.lendOpening(game), ...times(5, wait)]);
		expect(ofType(events, 'speech').length).toBeGreaterThan(4);
		expect({ events, state: game.save() }).toEqual(withWholeStory(times(5, wait)));
		expect(asked).toEqual([]);
	});

	it('keeps the end of the opening for the index', async () => {
		const { game, supply, library, play } = supplied();
		await play([(game) => supply.lendOpening(game), ...times(30, wait)]);
		expect(game.fact('in_cutscene')).toBe(true);
		const events = await play([(game) => game.setLibrary(library), ...times(4, wait)]);
		expect(ofType(events, 'story.ended')[0]).toMatchObject({ storylet: 'prompter.opening', completed: true });
	});

	it('gives the controls back at once to a player who skips before the index has come', async () => {
		const { game, supply, library, play } = supplied();
		await play([(game) => supply.lendOpening(game), wait, (game) => game.command({ do: 'skip' })]);
		expect(game.whyNot({ do: 'harvest', itemId: 'WOOD' })).toBeUndefined();
		await play([(game) => supply.lendOpening(game), (game) => game.setLibrary(library)]);
		expect(game.fact('seen.prompter.opening')).toBeTruthy();
	});
});
