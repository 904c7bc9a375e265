import { describe, expect, it } from 'vitest';
import { data, ofType } from '../../../../tests/support/game';
import { shippedStories } from '../../../tooling/shipped-content';
import { Game } from '../../game/game';
import type { TimedEvent } from '../../kernel/events';
import { Library } from '../../story/library';
import { indexStory, openingOf, type Volume } from '../../story/volumes';
import { StorySupply } from './story-supply';

type Turn = (game: Game) => TimedEvent[];

const files = shippedStories();
const volumes: Volume[] = [];
const index = indexStory(files, (volume) => String(volumes.push(volume) - 1));
const newGame = () => Game.create({ data }, { seed: 3, intro: true });
const wait: Turn = (game) => game.advance(5);
const times = (count: number, ...turns: Turn[]) => Array.from({ length: count }, () => turns).flat();

function supplied() {
	const game = newGame();
	game.advance(0);
	const asked: string[] = [];
	const supply = new StorySupply(openingOf(files), async (name) => {
		asked.push(name);
		return volumes[Number(name)]!;
	});
	const play = async (turns: Turn[]) => {
		const events: TimedEvent[] = [];
		for (const turn of turns) {
			let result;
			while (!Array.isArray((result = supply.attempt(game, () => turn(game))))) await result;
			events.push(...result);
		}
		return events;
	};
	return { game, supply, asked, play };
}

function withWholeStory(turns: Turn[]) {
	const game = newGame();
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
		const { game, supply, asked, play } = supplied();
		const events = await play([(game) => game.setLibrary(supply.libraryOf(index)), ...turns]);

		expect({ events, state: game.save() }).toEqual(withWholeStory(turns));
		expect(asked.length).toBeGreaterThan(3);
		expect(asked.length).toBeLessThan(volumes.length);
		await supply.fill(index);
		expect(asked.toSorted()).toEqual(Object.keys(volumes).toSorted());
	});

	it('leaves the game as it was while a turn waits', () => {
		const { game, supply } = supplied();
		const before = game.serialise();
		const turn = () => [
			...game.setLibrary(supply.libraryOf(index)),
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
		const { game, supply, play } = supplied();
		await play([(game) => supply.lendOpening(game), ...times(30, wait)]);
		expect(game.fact('in_cutscene')).toBe(true);
		const events = await play([(game) => game.setLibrary(supply.libraryOf(index)), ...times(4, wait)]);
		expect(ofType(events, 'story.ended')[0]).toMatchObject({ storylet: 'prompter.opening', completed: true });
	});

	it('gives the controls back at once to a player who skips before the index has come', async () => {
		const { game, supply, play } = supplied();
		await play([(game) => supply.lendOpening(game), wait, (game) => game.command({ do: 'skip' })]);
		expect(game.whyNot({ do: 'harvest', itemId: 'WOOD' })).toBeUndefined();
		await play([(game) => supply.lendOpening(game), (game) => game.setLibrary(supply.libraryOf(index))]);
		expect(game.fact('seen.prompter.opening')).toBeTruthy();
	});
});
