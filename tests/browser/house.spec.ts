import AxeBuilder from '@axe-core/playwright';
import { expect, test, type Page } from '@playwright/test';
import { setTime } from '../../src/lib/game/arrange';
import { openGame, play, ready, storedGame } from '../support/page';
import { confirm } from '../support/saves';
import {
	act,
	action,
	bubbleOf,
	button,
	choices,
	fixSeed,
	openWithInk,
	playUntil,
	rehearsed
} from '../support/screen';

const bubble = (page: Page) => page.locator('[data-bubble]');
const picture = (page: Page) => page.locator('[data-house] [role=img]');

/** Taps the sky, and lets any pause after the line go by. */
async function tap(page: Page) {
	await page.locator('[data-house] [role=presentation]').click({ position: { x: 100, y: 120 } });
	await play(page, 0.5);
}

test.beforeEach(({ page }) => page.emulateMedia({ reducedMotion: 'reduce' }));

test('the first act of the game is to pull the axe out of the stump', async ({ page }) => {
	await fixSeed(page);
	await openGame(page);
	await playUntil(page, () => bubble(page).count());
	await expect(picture(page)).toHaveAccessibleName(/axe stands in a stump/);
	for (let line = 1; line < 4; line++) await tap(page);
	for (const urging of ['Pull', 'Harder', 'Once more']) {
		await expect(button(page, 'Pull the axe')).toHaveText(urging);
		await expect(bubbleOf(page, 'maud')).toHaveCount(0);
		await button(page, 'Pull the axe').click();
		await play(page, 0.5);
	}
	await expect(bubbleOf(page, 'maud')).toContainText('Cold hands');
	await expect(picture(page)).toHaveAccessibleName(/in your hand/);
});

test('a tale waits for each tap, shows its shadows, and is left and taken up at the same line', async ({
	page
}) => {
	const ink =
		'=== kettle ===\n# on: tale\n# title: The Kettle\nOnce. # shadow: teapot\nTwice.\nThrice. # shadow: hen\n-> DONE';
	await openWithInk(page, ink, (game) => {
		game.setOptions({ tapToGoOn: true });
		game.act((ctx) => setTime(ctx, { phase: 'dusk' }));
	});
	await act(page, 'Tell a tale');
	await button(page, 'The Kettle').click();
	await play(page, 10);
	await expect(bubble(page)).toContainText('Once.');
	await expect(page.getByRole('meter')).toHaveCount(0);
	await tap(page);
	await button(page, 'Leave').click();
	await act(page, 'Go on with the tale');
	await play(page, 0.5);
	await expect(bubble(page)).toContainText('Twice.');
	await expect(picture(page)).toHaveAccessibleName(/In the smoke: teapot/);
	await page.keyboard.press('Space');
	await play(page, 0.5);
	await expect(picture(page)).toHaveAccessibleName(/A hare has come to listen. In the smoke: hen/);

	await button(page, 'Earlier lines').click();
	await expect(page.getByRole('group', { name: 'Lines so far' })).toHaveText(
		/^\s*Woodcutter\s*Once.\s*Twice.\s*$/
	);
	// A page that is closed here must not open with the telling held.
	await page.reload();
	await ready(page);
	await button(page, 'Earlier lines').click();
	await page.getByLabel('Lines run by themselves').check();
	await play(page, 15);
	await button(page, 'Back').click();
	await expect(bubble(page)).toContainText('Thrice.');
	await playUntil(page, () => action(page, 'Chop').count());
	expect((await storedGame(page)).fact('count.tale.told')).toBe(1);
});

test('an ending closes on a card, which waits through a reload for the way back in', async ({ page }) => {
	await openGame(
		page,
		rehearsed('endings.written', (game) => game.ctx.speech.floor?.prompt?.text.includes('Running time'))
	);
	await tap(page);
	// In one leap, as on a phone that has stalled.
	await page.clock.fastForward(5000);
	await play(page, 5);
	await expect(button(page, 'Back to the valley')).toBeVisible();
	await page.reload();
	await ready(page);
	await play(page, 5);
	await expect(page.getByRole('region', { name: 'The end' })).toContainText('As written');
	await expect(picture(page)).toHaveAccessibleName(/axe leans on the step/);
	await button(page, 'Back to the valley').click();
	await playUntil(page, () => page.getByRole('meter').count());
	const game = await storedGame(page);
	expect([game.fact('memory.ending'), game.ctx.clock.holds]).toEqual(['written', []]);
});

test('an ending is skipped only when that is confirmed', async ({ page }) => {
	await openGame(
		page,
		rehearsed('endings.book', (game) => game.ctx.speech.floor?.prompt)
	);
	await button(page, 'Skip').click();
	await confirm(page, /Skip the ending/, 'Cancel');
	await play(page, 1);
	await expect(bubble(page)).toBeVisible();
	await button(page, 'Skip').click();
	await confirm(page, /Skip the ending/, 'Skip it');
	await playUntil(page, () => page.getByRole('meter').count());
	const game = await storedGame(page);
	expect([game.fact('memory.ending'), game.ctx.clock.holds]).toEqual(['book', []]);
});

for (const textScale of [1, 2])
	test(`at text size ${textScale} the last choice is all in sight and hides no face on any screen, and axe finds no fault`, async ({
		page
	}) => {
		const game = rehearsed('play_act_three.the_door', (game) => game.fact('choosing'));
		await openGame(page, game, { settings: { textScale } });
		await expect(choices(page).getByRole('button')).toHaveCount(3);
		// Axe and the picture's sizing need their timers, and the game waits for the choice anyway.
		await page.clock.resume();
		const hiddenFaces = () =>
			page.evaluate(() => {
				const covers = [
					...document.querySelectorAll('[data-house] :is([role=region], h2 + button, [aria-haspopup])')
				];
				const faces = [...document.querySelectorAll<HTMLElement>('[data-house] [data-actor]')];
				const hidden = faces.filter((face) => {
					const { left, right, top, bottom } = face.getBoundingClientRect();
					const boxes = covers.map((cover) => cover.getBoundingClientRect());
					const covered = boxes.some(
						(box) => box.left < right && left < box.right && box.top < bottom && top < box.bottom
					);
					return covered || left < 0 || right > innerWidth || top < 0;
				});
				return { seen: faces.length >= 4, hidden: hidden.map(({ dataset }) => dataset.actor) };
			});
		for (const [width, height] of [
			[320, 568],
			[390, 844],
			[844, 390],
			[1440, 900]
		] as const) {
			await page.setViewportSize({ width, height });
			await expect.poll(hiddenFaces).toEqual({ seen: true, hidden: [] });
			for (const part of [bubble(page), choices(page)]) await expect(part).toBeInViewport({ ratio: 0.99 });
		}
		await page.setViewportSize({ width: 320, height: 568 });
		const faults = async () =>
			(await new AxeBuilder({ page }).setLegacyMode().analyze()).violations.map(({ id }) => id);
		expect(await faults()).toEqual([]);
		await button(page, 'Earlier lines').click();
		expect(await faults()).toEqual([]);
		expect(
			await page.evaluate(
				() => document.getAnimations().filter(({ playState }) => playState === 'running').length
			)
		).toBe(0);
	});
