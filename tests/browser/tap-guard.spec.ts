import { expect, test, type Locator, type Page } from '@playwright/test';
import { playStorylet } from '../../src/lib/speech/director/rehearsal';
import { openGame, play, storedGame } from '../support/page';
import {
	action,
	button,
	choices,
	hintLine,
	openWithInk,
	playUntil,
	rehearsed,
	settledGame,
	standAt
} from '../support/screen';
import { give, summon, until } from '../support/world';

test.use({ hasTouch: true });
test.beforeEach(({ page }) => page.emulateMedia({ reducedMotion: 'reduce' }));

type Point = { x: number; y: number };

async function middleOf(control: Locator): Promise<Point> {
	const { x, y, width, height } = (await control.boundingBox())!;
	return { x: x + width / 2, y: y + height / 2 };
}

/**
 * The guard runs on the page's animation clock, which this stops. Each tap then follows the last by exactly a
 * quarter of a second of it, however slow the machine is.
 */
async function thumb(page: Page) {
	const cdp = await page.context().newCDPSession(page);
	await cdp.send('Animation.enable');
	await cdp.send('Animation.setPlaybackRate', { playbackRate: 0 });
	const wait = async (ms: number) => {
		await page.evaluate((ms) => {
			for (const one of document.getAnimations()) one.currentTime = Number(one.currentTime) + ms;
		}, ms);
		await play(page, ms / 1000);
	};
	const drum = async ({ x, y }: Point, taps: number) => {
		for (let tap = 0; tap < taps; tap++) {
			await page.touchscreen.tap(x, y);
			await wait(250);
		}
	};
	return { drum, wait };
}

const fact = async (page: Page, name: string) => (await storedGame(page)).lookUp(name);
const telling = (body: string) => `=== test ===\n# on: drank\n# cutscene\n# once\n${body}\n-> DONE`;

/** Opens on the first line of a cutscene, and says where a control will be once it is over. */
async function beforeTheValley(page: Page, control: Locator, carried = {}) {
	await openWithInk(page, telling('One.\nTwo.'), (game) => {
		game.act((ctx) => ctx.stagehand.change('thirst', 40));
		give(game, carried);
	});
	const place = await middleOf(control);
	await action(page, 'Drink').tap();
	await playUntil(page, () => page.locator('[data-house] [data-bubble]').count());
	await button(page, 'Next line').hover();
	return place;
}

async function drumUntil(page: Page, place: Point, control: Locator) {
	const hand = await thumb(page);
	for (let taps = 0; !(await control.isVisible()); taps++) {
		expect(taps).toBeLessThan(40);
		await hand.drum(place, 1);
	}
	return hand;
}

function facingAWolf() {
	const game = settledGame();
	standAt(game, 'orchard');
	summon(game, 'wolf');
	until(game, 'creature.threatens', 10);
	return game;
}

test('Flee works at the first tap, and the taps that follow do not undo it', async ({ page }) => {
	const { drum } = await thumb(page);
	await openGame(page, facingAWolf());
	const flee = await middleOf(action(page, 'Flee'));
	await drum(flee, 1);
	expect(await fact(page, 'doing')).toBe('flee');
	await drum(flee, 30);
	expect([await fact(page, 'count.fled'), await fact(page, 'doing')]).toEqual([1, 'nothing']);
});

test('a finger pressed hard on Flee flees, and does not ask Maud about the way', async ({ page }) => {
	await openGame(page, facingAWolf());
	await action(page, 'Flee').hover();
	await page.mouse.down();
	await play(page, 0.6);
	await page.mouse.up();
	expect([await fact(page, 'doing'), await fact(page, 'count.pointed')]).toEqual(['flee', 0]);
});

test('a thumb that drums on through the end of a telling chops the tree at once', async ({ page }) => {
	const tree = await beforeTheValley(page, action(page, 'Chop'));
	const { drum } = await drumUntil(page, tree, action(page, 'Chop'));
	await drum(tree, 1);
	expect(await fact(page, 'doing')).toBe('chop');
});

test('it eats no monster meat, is told why, and can eat it after a pause', async ({ page }) => {
	const meat = action(page, 'Eat monster meat');
	const place = await beforeTheValley(page, meat, { MONSTER_MEAT: 3 });
	const { drum, wait } = await drumUntil(page, place, meat);
	await drum(place, 8);
	expect(await fact(page, 'has.MONSTER_MEAT')).toBe(3);
	await expect(hintLine(page)).toContainText('Lift your finger for a moment');
	await wait(600);
	await drum(place, 8);
	expect(await fact(page, 'has.MONSTER_MEAT')).toBe(2);
});

test('it opens no panel from where Next line was', async ({ page }) => {
	const place = await beforeTheValley(page, button(page, 'More'));
	const { drum } = await drumUntil(page, place, button(page, 'More'));
	await drum(place, 8);
	await expect(page.getByRole('dialog')).toBeHidden();
});

test('it picks no choice, but a finger that moves to one and taps anxiously does', async ({ page }) => {
	const body = 'One.\nTwo.\nWhich?\n* [Red.]\n* [Green.]\n* [Blue.]\n- Chosen.';
	await openWithInk(page, telling(body), (game) => game.act((ctx) => playStorylet(ctx, 'test.test')));
	await button(page, 'Next line').hover();
	const place = { x: 60, y: 800 };
	const { drum } = await drumUntil(page, place, choices(page));
	const blue = (await button(page, 'Blue.').boundingBox())!;
	expect(place.y).toBeGreaterThan(blue.y);
	await drum(place, 10);
	await expect(choices(page)).toBeVisible();
	await drum(await middleOf(button(page, 'Red.')), 3);
	await expect(page.getByRole('log', { name: 'Journal' })).toContainText('Red.');
});

test('it does not dismiss the card that closes an ending', async ({ page }) => {
	const game = rehearsed('endings.written', ({ ctx }) =>
		ctx.speech.floor?.prompt?.text.includes('Running time')
	);
	await openGame(page, game);
	await button(page, 'Next line').hover();
	const place = { x: 195, y: 760 };
	const { drum, wait } = await drumUntil(page, place, button(page, 'Back to the valley'));
	await drum(await middleOf(button(page, 'Back to the valley')), 10);
	await expect(page.getByRole('region', { name: 'The end' })).toBeVisible();
	await wait(600);
	await drum(await middleOf(button(page, 'Back to the valley')), 1);
	await expect(page.getByRole('region', { name: 'The end' })).toBeHidden();
});
