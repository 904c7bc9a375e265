import { expect, test, type Page } from '@playwright/test';
import { setMeter, setTime } from '../../src/lib/game/arrange';
import { openGame, play } from '../support/page';
import { gameOnDay } from '../support/saves';
import { action, hintLine } from '../support/screen';

type Way = 'a font for each text' | 'one font for a run of texts' | 'a new text for each';

/** Puts all the page's text into capitals, and keeps doing so, by swapping nodes as browsers' translators do. */
function translate(page: Page, way: Way) {
	return page.evaluate((way) => {
		function swap(text: Text) {
			if (way === 'a new text for each') return text.replaceWith(text.data.toUpperCase());
			const run = [text];
			while (way.startsWith('one') && run.at(-1)!.nextSibling instanceof Text)
				run.push(run.at(-1)!.nextSibling as Text);
			const font = document.createElement('font');
			font
				.appendChild(document.createElement('font'))
				.append(run.map(({ data }) => data.toUpperCase()).join(''));
			text.before(font);
			for (const node of run) node.remove();
		}
		const { port1, port2 } = new MessageChannel();
		port1.onmessage = () => {
			const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
			const texts: Text[] = [];
			while (walker.nextNode()) texts.push(walker.currentNode as Text);
			for (const text of texts) {
				if (text.isConnected && /[a-z]/.test(text.data) && !text.parentElement!.closest('script, noscript'))
					swap(text);
			}
		};
		new MutationObserver(() => port2.postMessage(null)).observe(document.body, {
			subtree: true,
			childList: true,
			characterData: true
		});
		port2.postMessage(null);
	}, way);
}

/** What is to be read on the page, whatever its case and spacing. */
function words(page: Page) {
	return page.evaluate(() => document.querySelector('main')!.textContent.toUpperCase().replace(/\s+/g, ''));
}

/** At dusk and hungry, so that the day, the meters and the hint are all about to change. */
async function visit(page: Page, way?: Way) {
	const game = gameOnDay(2);
	game.act((ctx) => [setTime(ctx, { phase: 'dusk' }), setMeter(ctx, 'hunger', 30)]);
	await openGame(page, game);
	await expect(action(page, 'Chop')).toBeVisible();
	if (way) await translate(page, way);
}

for (const way of ['a font for each text', 'one font for a run of texts', 'a new text for each'] as const) {
	test(`a page translated with ${way} goes on saying what an untranslated one does`, async ({
		page,
		browser,
		baseURL
	}) => {
		const plain = await (
			await browser.newContext({ baseURL, viewport: page.viewportSize(), serviceWorkers: 'block' })
		).newPage();
		const both = (act: (page: Page) => Promise<unknown>) => Promise.all([act(page), act(plain)]);
		const agree = () =>
			expect(async () => expect(await words(page)).toBe(await words(plain))).toPass({ timeout: 20_000 });
		await Promise.all([visit(page, way), visit(plain)]);
		await expect(hintLine(page)).toHaveText(/^[^a-z]+$/);
		const header = await page.locator('header').textContent();

		await both(async (page) => {
			await action(page, 'Chop').click();
			await play(page, 15);
		});
		await agree();
		await both(async (page) => {
			await page.clock.fastForward(600_000);
			await play(page, 1);
		});
		await agree();
		await expect(page.locator('header')).toContainText('DAY 3');
		await expect(page.locator('header')).not.toHaveText(header!);
		await expect(hintLine(page)).toHaveText(/^[^a-z]+$/);
		await plain.context().close();
	});
}
