import { expect, type Locator, type Page } from '@playwright/test';
import { Game } from '../../src/lib/game/game';
import { vocabularyOf } from '../../src/lib/game/vocabulary';
import { playStorylet } from '../../src/lib/speech/director/rehearsal';
import { compileStories } from '../../src/lib/story/compile';
import { Library } from '../../src/lib/story/library';
import type { StoryFile } from '../../src/lib/story/storylet';
import { nodeOf } from '../../src/lib/world/map/nodes';
import { enter } from '../../src/lib/world/map/arrive';
import { shippedStories } from '../../src/tooling/shipped-content';
import { data } from './game';
import { putRecords } from './indexed-db';
import { NOW, play, ready, stopClock, storeGame } from './page';

let shipped: StoryFile[] | undefined;

/** A game past its opening, with the shipped story and any more. */
export function storyGame(more: StoryFile[] = [], seed = 1) {
	shipped ??= shippedStories();
	const game = Game.create({ data, library: new Library([...shipped, ...more]) }, { seed, now: NOW });
	game.advance(0);
	return game;
}

export function standAt(game: Game, place: string) {
	game.act((ctx) => enter(ctx, nodeOf(ctx, place), true));
}

export function button(page: Page, name: string | RegExp) {
	return page.getByRole('button', { name, exact: true });
}

/** A thing in the picture. */
export function action(page: Page, name: string | RegExp) {
	return page.getByRole('group', { name: 'Actions' }).getByRole('button', { name, exact: true });
}

/** Presses what is in the picture or the row under it, or else looks under More. */
export async function act(page: Page, name: string | RegExp, press = (control: Locator) => control.click()) {
	await expect(action(page, /./).first()).toBeAttached();
	const row = page.getByRole('navigation', { name: 'Panels' }).getByRole('button', { name, exact: true });
	const inSight = action(page, name).or(row);
	if (await inSight.count()) return press(inSight);
	await press(button(page, 'More'));
	await press(page.getByRole('dialog', { name: 'More' }).getByRole('button', { name, exact: true }));
}

export async function openPanel(page: Page, door: string) {
	await act(page, door);
	await expect(page.getByRole('dialog', { name: /^(?!More$)/ })).toBeVisible();
}

/** The one thing that the hint points to. */
export const marked = (page: Page) => page.locator('[data-marked]');
export const hintLine = (page: Page) => page.locator('[data-hint]');
export const choices = (page: Page) => page.getByRole('group', { name: 'Choices' });
export const journal = (page: Page) => page.getByRole('log', { name: 'Journal' });
export const bubbleOf = (page: Page, actor: string) => page.locator(`[data-bubble="${actor}"]`);

/** A game in which the shipped plot has all been heard, so that nothing of it cuts into a test. */
export function settledGame(more: StoryFile[] = []) {
	shipped ??= shippedStories();
	const game = Game.create({ data }, { seed: 1, now: NOW });
	game.act(({ speech }) => {
		for (const { id, once } of shipped!.flatMap((file) => file.storylets)) {
			if (once) speech.seen[id] = { count: 1, at: 0 };
		}
	});
	game.setLibrary(new Library([...shipped, ...more]));
	return game;
}

/** Plays a shipped storylet, a line at a time, until something is so. */
export function rehearsed(id: string, done: (game: Game) => unknown) {
	const game = settledGame();
	standAt(game, 'stage');
	game.setOptions({ tapToGoOn: true });
	game.act((ctx) => playStorylet(ctx, id));
	for (let beats = 0; !done(game); beats++) {
		if (beats > 500) throw new Error(`${id} never came to that.`);
		game.command({ do: 'hurry' });
		game.advance(0.5);
	}
	return game;
}

/** Opens a settled game with one more story file, installed as a pack. */
export async function openWithInk(
	page: Page,
	ink: string,
	prepare: (game: Game) => unknown = () => {},
	preparation?: Parameters<typeof storeGame>[2]
) {
	const sources = [{ path: 'test.ink', text: `INCLUDE heartwood.ink\n${ink}` }];
	const { files, problems } = compileStories(sources, vocabularyOf(data));
	expect(problems).toEqual([]);
	const game = settledGame(files);
	prepare(game);
	await stopClock(page);
	await storeGame(page, game, preparation);
	await putRecords(page, { packs: [{ value: { name: 'test', enabled: true, sources, files } }] });
	await page.goto('./');
	await ready(page);
}

/** Lets time pass, in steps too short to count as an absence, until something is so. */
export async function playUntil(page: Page, done: () => Promise<unknown>, step = 1, limit = 600) {
	await play(page, 0);
	for (let seconds = 0; !(await done()); seconds += step) {
		if (seconds > limit) throw new Error(`${limit} seconds passed and it never happened: ${done}`);
		await page.clock.fastForward(step * 1000);
		await play(page, 0);
	}
}

/** A first visit draws its seed at random. This makes it the same valley each time. */
export async function fixSeed(page: Page) {
	await page.addInitScript(() => {
		let state = 7;
		Math.random = () => (state = (state * 48271) % 2147483647) / 2147483647;
	});
}
