import { expect, test, type Page } from '@playwright/test';
import { playStorylet } from '../../src/lib/speech/director/rehearsal';
import { play } from '../support/page';
import { action, bubbleOf, button, openWithInk, playUntil } from '../support/screen';

/** Among Chromium's reasons for leaving an animation to the main thread: its box has another. */
const CLASH = 1 << 6;

const INK = `
=== felled ===
# on: work.finished
# priority: urgent
I bow to the tree. # animation: bow
-> DONE

=== lecture ===
# on: tale
# cutscene
# speaker: tam
Look at this. # animation: point
And at that. # animation: point
And that is all. # animation: bow
-> DONE`;

/** By the browser's own trace: how many gestures the puppets begin meanwhile, and which animations clash. */
async function traced(page: Page, meanwhile: () => Promise<unknown>) {
	const browser = page.context().browser();
	await browser.startTracing(page, { categories: ['blink.animations'] });
	await meanwhile();
	const animations = JSON.parse(await browser.stopTracing())
		.traceEvents.filter(({ name }) => name === 'Animation')
		.map(({ args }) => args.data ?? {});
	return {
		// A loop has a name.
		gestures: animations.filter(
			({ nodeName, displayName }) => nodeName === "DIV class='part'" && !displayName
		).length,
		clashes: animations.filter(({ compositeFailed }) => compositeFailed & CLASH).length
	};
}

/** They take real time, whatever the page's clock does. */
function gesturesOver(page: Page) {
	const moving = () =>
		document.getAnimations().some((one) => !one.animationName && one.effect.target.matches('[data-joint]'));
	return expect.poll(() => page.evaluate(moving)).toBe(false);
}

test('trees fall, and Maud bows as she talks, without the main thread', async ({ page }) => {
	await openWithInk(page, INK);
	const { gestures, clashes } = await traced(page, async () => {
		for (let tree = 0; tree < 2; tree++) {
			await action(page, 'Chop').click();
			await expect(page.locator('.scene')).toHaveAttribute('data-doing', 'chop');
			await playUntil(page, () => page.locator('.scene[data-doing=nothing]').count());
			await expect(bubbleOf(page, 'maud')).toContainText('I bow');
			await gesturesOver(page);
		}
	});
	expect(gestures).toBeGreaterThanOrEqual(4);
	expect(clashes).toBe(0);
	// She is still talking, and nods again now that the bow is over.
	await expect(page.locator('.scene [data-joint=maud]')).toHaveCSS('animation-name', 'nod');
});

test('a quick reader of a cutscene leaves each puppet one gesture at a time', async ({ page }) => {
	await openWithInk(page, INK, (game) => game.act((ctx) => playStorylet(ctx, 'test.lecture')));
	await playUntil(page, () => bubbleOf(page, 'tam').count());
	await expect(page.locator('[data-figure=tam]')).toBeAttached();
	const { gestures, clashes } = await traced(page, async () => {
		for (const line of ['And at that.', 'And that is all.']) {
			await button(page, 'Next line').press('Enter');
			await play(page, 0.5);
			await expect(bubbleOf(page, 'tam')).toContainText(line);
		}
		await gesturesOver(page);
	});
	expect(gestures).toBeGreaterThanOrEqual(2);
	expect(clashes).toBe(0);
});
