import { expect, test, type Page } from '@playwright/test';
import { openGame, play, ready } from '../support/page';
import { action, bubbleOf, openWithInk, playUntil, settledGame } from '../support/screen';

/** Each running animation, as the joint that it moves and the properties that it changes. */
function motion(page: Page) {
	return page.locator('.scene').evaluate((scene) =>
		scene.getAnimations({ subtree: true }).map((animation) => {
			const effect = animation.effect as KeyframeEffect;
			const target = effect.target!;
			const properties = effect.getKeyframes().flatMap(Object.keys);
			return { joint: target.getAttribute('data-joint'), html: target instanceof HTMLElement, properties };
		})
	);
}

/** Counts the audio contexts that the page opens and the notes that it plays. */
async function listen(page: Page) {
	await page.addInitScript(() => {
		const count = (name: string) => (sessionStorage[name] = Number(sessionStorage[name] ?? 0) + 1);
		window.AudioContext = new Proxy(AudioContext, { construct: (Real) => (count('contexts'), new Real()) });
		const { start } = OscillatorNode.prototype;
		OscillatorNode.prototype.start = function (when) {
			count('notes');
			start.call(this, when);
		};
	});
	return (name: 'contexts' | 'notes') => page.evaluate((key) => Number(sessionStorage[key] ?? 0), name);
}

test('chopping swings the arm, moving only HTML boxes by transform and opacity', async ({ page }) => {
	await openGame(page, settledGame());
	await action(page, 'Chop').click();
	await expect.poll(async () => (await motion(page)).map(({ joint }) => joint)).toContain('arm');
	const running = await motion(page);
	const allowed = ['transform', 'opacity', 'offset', 'computedOffset', 'easing', 'composite'];
	expect(running.filter(({ html }) => !html)).toEqual([]);
	expect(running.flatMap(({ properties }) => properties).filter((name) => !allowed.includes(name))).toEqual(
		[]
	);
});

test('a quiet scene moves twelve times a second, every loop on the same beat', async ({ page }) => {
	await openGame(page, settledGame());
	const beats = () =>
		page.locator('.scene').evaluate((scene) =>
			scene.getAnimations({ subtree: true }).map(({ effect, startTime }) => {
				const { duration, easing } = effect!.getTiming();
				const steps = Number(/^steps\((\d+)\)$/.exec(easing!)?.[1]);
				return `${Math.round((1000 * steps) / Number(duration))} a second from ${startTime}`;
			})
		);
	await expect.poll(async () => [...new Set(await beats())]).toEqual(['12 a second from 0']);
});

test('with reduced motion nothing in the scene moves', async ({ page }) => {
	await page.emulateMedia({ reducedMotion: 'reduce' });
	await openGame(page, settledGame());
	await action(page, 'Chop').click();
	await expect(page.locator('.scene')).toHaveAttribute('data-doing', 'chop');
	expect(await motion(page)).toEqual([]);
});

test('a reload in mid-cutscene finds the Prompter and the camera where they were', async ({ page }) => {
	const lines = 'Prompter: Good day. # animation: enter # camera: close\nMaud: Is it? # duration: 30';
	await openWithInk(page, `=== visit ===\n# on: talk\n# priority: story\n# once\n# cutscene\n${lines}`);
	await action(page, 'Talk to Maud').click();
	await playUntil(page, () => bubbleOf(page, 'maud').count());
	await page.reload();
	await ready(page);
	await expect(page.locator('[data-close] [data-figure=prompter]')).toBeAttached();
});

test('nothing sounds until sound is turned on, and then Maud has a voice', async ({ page }) => {
	const heard = await listen(page);
	await openWithInk(page, '=== hello ===\n# on: talk\n# priority: urgent\nYes, what is it?');
	await action(page, 'Talk to Maud').click();
	await play(page, 1);
	expect(await heard('contexts')).toBe(0);

	await page.keyboard.press('o');
	await page.getByRole('switch', { name: 'Sound' }).click();
	await expect.poll(() => heard('contexts')).toBe(1);
	await page.getByRole('button', { name: 'Close' }).click();
	await expect
		.poll(async () => {
			await play(page, 2.5);
			await page.keyboard.press('t');
			return heard('notes');
		})
		.toBeGreaterThan(0);
});
