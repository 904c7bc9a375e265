import { describe, expect, it } from 'vitest';
import { data, ofType } from '../../../../tests/support/game';
import { shippedStories } from '../../../tooling/shipped-content';
import { Game } from '../../game/game';
import type { TimedEvent } from '../../kernel/events';
import { playBot } from '../../playtest/bot/play';
import { playStorylet } from '../../speech/director/rehearsal';
import { storyletsInUse } from '../../speech/director/waiting';
import { Library } from '../../story/library';
import { asPack } from '../../story/storylet';
import { divideStory, inkOf, openingOf } from '../../story/volumes';
import { StorySupply } from './story-supply';

type Turn = (game: Game) => TimedEvent[];

const files = shippedStories();
const volumes: string[] = [];
const contents = divideStory(files, (volume) => String(volumes.push(JSON.stringify(volume)) - 1));
const whole = () => new Library(files);
const newGame = () => Game.create({ data }, { seed: 3, intro: true });
const wait: Turn = (game) => game.advance(5);
const skip: Turn = (game) => game.command({ do: 'skip' });
const chop: Turn = (game) => game.command({ do: 'harvest', itemId: 'WOOD' });
const talk: Turn = (game) => game.command({ do: 'talk' });
const tomorrow: Turn = (game) => game.returnAfter(86_400);
const times = (count: number, ...turns: Turn[]) => Array.from({ length: count }, () => turns).flat();
const said = (events: TimedEvent[]) => ofType(events, 'speech').map(({ text }) => text);
const occasionsOf = (events: TimedEvent[], library = whole()) =>
	ofType(events, 'story.started').map(({ storylet }) => library.find(storylet).on);

async function supplied(game = newGame()) {
	const asked = new Set<string>();
	const supply = new StorySupply(
		{ contents: async () => contents, volume: async (name) => (asked.add(name), JSON.parse(volumes[+name])) },
		structuredClone(openingOf(files))
	);
	await supply.fetch(storyletsInUse(game.ctx).map(inkOf));
	const events = game.setLibrary(supply.library);
	/** Plays with the network down. */
	const offline = (...turns: Turn[]) => events.push(...turns.flatMap((turn) => turn(game)));
	const deliver = async () => {
		for (let needs; (needs = supply.takeWanted()).length;) {
			await supply.fetch(needs);
			events.push(...game.setLibrary(supply.library));
		}
	};
	const play = async (...turns: Turn[]) => {
		for (const turn of turns) {
			offline(turn);
			await deliver();
		}
	};
	return { game, supply, asked, events, offline, deliver, play };
}

function withWholeStory(turns: Turn[], game = newGame()) {
	return [...game.setLibrary(whole()), ...turns.flatMap((turn) => turn(game))];
}

const eightDaysOld = playBot(
	{ data, library: whole() },
	{ seed: 2, temperament: 'story', minutes: 5, days: 8 }
).game;
const stored = () => Game.load({ data }, eightDaysOld.save());

describe('a story that is still arriving', () => {
	it('plays the opening from its own volume as the whole story does', async () => {
		const { events, offline, asked } = await supplied();
		offline(...times(5, wait));
		expect(said(events).length).toBeGreaterThan(4);
		expect(said(events)).toEqual(said(withWholeStory(times(5, wait))));
		expect(asked.size).toBe(0);
	});

	it('lets a skipper chop at once, and remarks on the first tree when its file has come', async () => {
		const { game, events, offline, deliver } = await supplied();
		offline(skip, chop);
		while (game.fact('busy')) offline((game) => game.advance(0.25));
		expect([game.fact('count.work.finished.chop'), said(events)]).toEqual([1, []]);
		await deliver();
		offline(...times(4, wait));
		const expected = said(withWholeStory([skip, chop, ...times(6, wait)]))[0];
		expect(said(events)).toContain(expected);
	});

	it('greets a stored game from under a third of the volumes', async () => {
		const { events, play, asked } = await supplied(stored());
		await play(tomorrow);
		expect(occasionsOf(events).at(-1)).toContain('visit.started');
		expect(asked.size).toBeLessThan(volumes.length / 3);
	});

	it('keeps the greeting first, and the present, however late they come', async () => {
		const { game, events, offline, play } = await supplied(stored());
		offline(tomorrow, ...times(12, wait));
		const before = occasionsOf(events).length;
		await play(...times(6, (game) => game.advance(1)));
		expect(occasionsOf(events)[before]).toContain('visit.started');
		expect(game.fact('present_here')).toBe(true);
	});

	it('goes on from the middle of a telling', async () => {
		const before = Game.create({ data, library: whole() }, { seed: 3 });
		const tale = before.ctx.library.storylets.find(({ on }) => on.includes('tale'));
		before.act((ctx) => playStorylet(ctx, tale.id));
		before.advance(15);
		expect(before.ctx.speech.floor.progress.beats).toBeGreaterThan(1);
		const reloaded = () => Game.load({ data }, before.save());
		const { events, offline } = await supplied(reloaded());
		offline(wait, wait);
		expect(said(events)).not.toEqual([]);
		expect(said(events)).toEqual(said(withWholeStory([wait, wait], reloaded())));
	});

	describe('when the player asks for a word', () => {
		async function asking() {
			const supplying = await supplied(Game.create({ data }, { seed: 3 }));
			expect(supplying.game.whyNot({ do: 'talk' })?.reason).toBe('StoriesLoading');
			await supplying.deliver();
			supplying.offline(talk);
			expect(supplying.game.fact('telling')).toBe('nothing');
			return supplying;
		}

		it('begins it when its file has come', async () => {
			const { events, deliver } = await asking();
			await deliver();
			expect(occasionsOf(events)).toEqual([['talk']]);
		});

		it('and then goes to bed, lets it go', async () => {
			const { events, offline, deliver } = await asking();
			offline((game) => game.command({ do: 'sleep' }));
			await deliver();
			expect(occasionsOf(events)).not.toContainEqual(['talk']);
		});
	});

	it('plays a pack’s replacement without fetching what it replaces', async () => {
		const { supply } = await supplied();
		const tale = files.find(({ storylets }) => storylets.some(({ on }) => on.includes('tale')));
		const [{ id }] = tale.storylets;
		expect(supply.library.lacksInk(id)).toBe(true);
		supply.usePacks(asPack('mine', [tale]));
		expect(supply.library.lacksInk(id)).toBe(false);
	});

	it('is the whole story, in its order, once every volume has come', async () => {
		const { supply, play } = await supplied(stored());
		await play(tomorrow, ...times(12, wait));
		expect(supply.library.whole).toBe(false);
		await supply.fetchAll();
		expect(supply.library.whole).toBe(true);
		expect(supply.library.files).toEqual(files.filter(({ storylets }) => storylets.length > 0));
	});
});
