import { expect, test, type Page } from '@playwright/test';
import { presentView } from '../../src/lib/daily/presents/presents';
import { setMeter, setTime } from '../../src/lib/game/arrange';
import type { Game } from '../../src/lib/game/game';
import { openGame, play, storedGame } from '../support/page';
import {
	act,
	action,
	bubbleOf,
	button,
	choices,
	openWithInk,
	storyGame,
	hintLine,
	marked,
	playUntil,
	settledGame,
	standAt
} from '../support/screen';
import { data, writtenHints } from '../support/game';
import { withSapling } from '../support/camp';
import { give, summon } from '../support/world';

test.use({ hasTouch: true });

const SIZES = [
	[320, 568],
	[390, 844],
	[844, 390],
	[1440, 900]
] as const;

/** Company at the fire, a full pack and three meters, under one of the longest hints. */
function lateEvening(): Game {
	const game = settledGame();
	game.act((ctx) => setTime(ctx, { day: 12, phase: 'dusk' }));
	give(game, { WOOD: 6, BERRY: 4, MONSTER_MEAT: 2, PIP: 1 });
	game.command({ do: 'drop', itemId: 'WOOD' });
	game.act((ctx) => {
		for (const who of ['odo', 'tam']) ctx.world.neighbours[who]!.node = ctx.world.node;
		for (const meter of ['thirst', 'exhaustion', 'stress']) setMeter(ctx, meter, 60);
	});
	return game;
}

/** The whole company, and the longest word under anything. */
function crowdedStage(): Game {
	const game = lateEvening();
	standAt(game, 'stage');
	game.act(({ world }) => Object.values(world.neighbours).forEach((one) => (one.node = world.node)));
	return game;
}

const JOBS = [
	...Object.values(data.handiwork),
	...Object.values(data.productions).flatMap(({ jobs }) => Object.values(jobs))
];
const LONGEST_HINT = [
	...writtenHints.map(({ text }) => text),
	...Object.values(data.productions).map(({ found }) => found.rumour),
	...JOBS.map(({ asks }) => data.theatre.sentences.meals.replace('{asks}', asks))
].reduce((a, b) => (b.length > a.length ? b : a));

/** Whatever is too small, covered, cut off, broken in the middle of a word or off the screen. */
function misfits(page: Page) {
	return page.evaluate(() => {
		const faults: string[] = [];
		const buttons = [
			...document.querySelectorAll<HTMLElement>('[data-thing], nav button, [aria-label=Choices] button')
		];
		const name = (element: HTMLElement) => element.ariaLabel ?? element.textContent.trim();
		const overlap = (a: DOMRect, b: DOMRect) =>
			Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5 &&
			Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.5;
		const hint = document.querySelector<HTMLElement>('[data-hint]')!;
		for (const button of buttons) {
			const box = button.getBoundingClientRect();
			if (Math.min(box.width, box.height) < 43.9) faults.push(`small: ${name(button)}`);
			for (const other of hint.checkVisibility({ visibilityProperty: true }) ? [...buttons, hint] : buttons)
				if (other !== button && overlap(box, other.getBoundingClientRect()))
					faults.push(`${name(button)} overlaps ${name(other)}`);
		}
		const captions = [...document.querySelectorAll<HTMLElement>('[data-thing] .caption')];
		for (const one of captions)
			for (const other of captions)
				if (one !== other && overlap(one.getBoundingClientRect(), other.getBoundingClientRect()))
					faults.push(`the word ${name(one)} overlaps ${name(other)}`);
		const texts = document.createTreeWalker(document.querySelector('main')!, NodeFilter.SHOW_TEXT);
		for (let text; (text = texts.nextNode());) {
			if (text.parentElement!.closest('.sr-only, [hidden], dialog, [data-bubble]')) continue;
			for (const { 0: word, index } of text.textContent!.matchAll(/\w+/g)) {
				const range = new Range();
				range.setStart(text, index);
				range.setEnd(text, index + word.length);
				const { left, top, right, bottom } = range.getBoundingClientRect();
				if (range.getClientRects().length > 1) faults.push(`broken: ${word}`);
				if (left < 0 || top < -2 || right > innerWidth || bottom > innerHeight + 2)
					faults.push(`off: ${word}`);
			}
		}
		const { scrollWidth, scrollHeight } = document.documentElement;
		return scrollWidth > innerWidth || scrollHeight > innerHeight ? [...faults, 'the page scrolls'] : faults;
	});
}

for (const [when, make] of [
	['early', settledGame],
	['late', lateEvening],
	['on a crowded stage late', crowdedStage]
] as const)
	for (const textScale of [1, 2])
		test(`${when} in a game at ${textScale * 100}% text, everything fits every screen`, async ({ page }) => {
			await page.emulateMedia({ reducedMotion: 'reduce' });
			await openGame(page, make(), { settings: { textScale } });
			await expect(action(page, 'Talk to Maud')).toBeVisible();
			await hintLine(page).evaluate((line, text) => (line.textContent = text), LONGEST_HINT);
			for (const [width, height] of SIZES) {
				await page.setViewportSize({ width, height });
				await expect.poll(() => misfits(page), { message: `${width}x${height}` }).toEqual([]);
				const [top, hint] = await Promise.all(
					[page.locator('[data-stage]'), hintLine(page)].map((part) => part.boundingBox())
				);
				if (textScale === 1) expect((hint!.y - top!.y) / height).toBeGreaterThanOrEqual(0.6);
			}
			expect(await page.getByRole('meter').count()).toBe(when === 'early' ? 1 : 3);
			await expect(page.getByRole('navigation').getByRole('button')).toHaveText([
				'Pack',
				'Journal',
				'Settings',
				'More'
			]);
			for (const name of [make === crowdedStage ? 'Perform' : 'Chop', 'Journal', 'Settings'])
				await expect(page.getByRole('button', { name })).toHaveCount(1);
		});

test('the tree is touched, the phone ticks, and the logs fly to the pack', async ({ page }) => {
	await page.addInitScript(() => {
		navigator.vibrate = () => Boolean((document.body.dataset.ticked = 'yes'));
	});
	await openGame(page, withSapling(settledGame()));
	await expect(marked(page)).toHaveAccessibleName('Chop');
	await action(page, 'Chop').tap();
	await expect(page.locator('body')).toHaveAttribute('data-ticked');
	await expect(page.locator('[data-joint=chips]')).toBeAttached();
	await playUntil(page, () => page.locator('[data-flight=WOOD]').count(), 0.5, 10);
	await expect(page.locator('[data-note]')).toHaveText(`+${(await storedGame(page)).fact('has.WOOD')}`);
});

test('the stage is walked to by touching it in the distance, and played on by touching its roof', async ({
	page
}) => {
	await page.emulateMedia({ reducedMotion: 'reduce' });
	await openGame(page, settledGame());
	await action(page, 'Walk to the stage').hover();
	// Its curtains, on the hill.
	await page.touchscreen.tap(45, 365);
	await playUntil(page, () => action(page, 'Perform').count(), 1, 30);
	// A touch on a bubble only hurries it.
	await play(page, 2);
	await playUntil(page, async () => !(await page.locator('[data-bubble]').count()));
	await action(page, 'Perform').hover();
	await page.touchscreen.tap(300, 350);
	await expect(page.getByRole('dialog', { name: 'Playbill' })).toBeVisible();
});

test('the focus is ringed for the keyboard, and not for a finger', async ({ page }) => {
	await openGame(page, settledGame());
	await action(page, 'Chop').focus();
	await expect(action(page, 'Chop')).toHaveCSS('outline-style', 'none');
	await page.keyboard.press('Tab');
	await expect(page.locator(':focus')).toHaveCSS('outline-style', 'solid');
});

test('holding a thing asks Maud about it and does not do it; so do the ? key and More', async ({ page }) => {
	await openGame(page, settledGame());
	const asked = async (thing: string) => (await storedGame(page)).lookUp(`count.pointed.${thing}`);
	await action(page, 'Chop').hover();
	await page.mouse.down();
	await play(page, 1);
	await page.mouse.up();
	await play(page, 0);
	await expect(bubbleOf(page, 'maud')).toBeVisible();
	expect([await asked('tree'), (await storedGame(page)).fact('busy')]).toEqual([1, false]);

	await action(page, 'Drink').press('?');
	await act(page, 'Ask about the fire');
	await expect.poll(async () => [await asked('water'), await asked('fire')]).toEqual([1, 1]);
	await action(page, 'Chop').tap();
	await expect.poll(async () => (await storedGame(page)).fact('doing')).toBe('chop');
});

test('a double tap on monster meat eats one portion', async ({ page }) => {
	const game = settledGame();
	give(game, { MONSTER_MEAT: 2 });
	await openGame(page, game);
	const meat = action(page, 'Eat monster meat');
	await meat.hover();
	const { x, y } = (await meat.boundingBox())!;
	for (let taps = 0; taps < 2; taps++) await page.touchscreen.tap(x + 22, y + 22);
	await play(page, 1);
	expect((await storedGame(page)).fact('has.MONSTER_MEAT')).toBe(1);
});

test('the marked way leads where the hint says, through scenery that goes by', async ({ page }) => {
	const game = withSapling(settledGame());
	standAt(game, 'stage');
	await openGame(page, game);
	await expect(hintLine(page)).toContainText('in the clearing');
	await marked(page).tap();
	await expect(page.locator('.near .passing')).toHaveCSS('animation-name', 'pass');
	await playUntil(page, () => page.getByRole('heading', { name: 'The clearing' }).count());
	await expect(marked(page)).toHaveAccessibleName('Chop');
});

test("the day's present is marked in the picture, and opens with the lights down", async ({ page }) => {
	const game = storyGame();
	game.returnAfter(86_400);
	await openGame(page, game);
	await expect(marked(page)).toHaveAccessibleName(`New: ${presentView(game.ctx)!.title}`);
	await marked(page).tap();
	await expect(button(page, 'Leave')).toBeVisible();
	await expect(page.getByRole('meter')).toHaveCount(0);
});

test('five answers and their question fit every screen', async ({ page }) => {
	const answers = [
		'Rain, steadily.',
		'Bright and cold.',
		'Grey all over.',
		'I have not looked yet.',
		'I would rather not say.'
	];
	const ink = `=== weather ===\n# on: drank\n# priority: urgent\n# once\nWhat is it doing outside your window?\n${answers.map((text) => `* [${text}]`).join('\n')}\n- -> DONE`;
	await openWithInk(page, ink, (game) => game.command({ do: 'drink' }));
	await playUntil(page, () => choices(page).count());
	for (const [width, height] of SIZES) {
		await page.setViewportSize({ width, height });
		await expect.poll(() => misfits(page), { message: `${width}x${height}` }).toEqual([]);
		for (const name of [...answers, 'Not now'])
			await expect(button(page, name)).toBeInViewport({ ratio: 0.99 });
		await expect(bubbleOf(page, 'maud')).toBeInViewport({ ratio: 0.99 });
	}
});

test("a fight shows both sides' health and each blow", async ({ page }) => {
	const game = settledGame();
	const boar = summon(game, 'boar');
	await openGame(page, game);
	await action(page, 'Fight boar').tap();
	await expect(page.locator('[data-health=woodcutter]')).toBeVisible();
	const bar = page.locator(`[data-health="${boar}"] > *`);
	await expect(bar).toHaveCSS('scale', '1');
	await playUntil(page, () => page.locator('[data-note]', { hasText: /\d/ }).count(), 0.5, 30);
	await playUntil(page, () => bar.evaluate((element) => element.style.scale.startsWith('0')), 0.5, 30);
});
