import AxeBuilder from '@axe-core/playwright';
import { expect, test, type Page } from '@playwright/test';
import type { Game } from '../../src/lib/game/game';
import { setTime } from '../../src/lib/game/arrange';
import { openGame, ready } from '../support/page';
import {
	act,
	action,
	button,
	choices,
	openWithInk,
	playUntil,
	settledGame,
	standAt
} from '../support/screen';
import { summon, until } from '../support/world';

const ASKING =
	'=== asking ===\n# on: talk\n# priority: story\n# once\nWell?\n* [Tell her # input: name]\n* [No.]\n- -> DONE';

/** The buttons that lead from the main screen to each panel, and on to its sister. */
const ROUTES = [
	['You', 'Vocation'],
	['Make', 'Building'],
	['Map'],
	['Look', 'Trade'],
	['Pack'],
	['Journal', 'Book'],
	['Settings'],
	['More']
];

async function axeFaults(page: Page) {
	// Axe needs its timers, which the stopped clock would hold. The game is paused meanwhile.
	await page.clock.resume();
	const { violations } = await new AxeBuilder({ page })
		.setLegacyMode()
		.options({ resultTypes: ['violations'] })
		.analyze();
	return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`));
}

/** Whatever scrolls sideways, and controls too small for a finger. The map alone is meant to be panned. */
function layoutFaults(page: Page) {
	return page.evaluate(() => {
		const named = (element: Element) => element.outerHTML.slice(0, 160);
		const widest = (element: Element): Element => {
			const child = [...element.children].find(
				(child) => child.getBoundingClientRect().left + child.scrollWidth > innerWidth
			);
			return child ? widest(child) : element;
		};
		const scope = document.querySelector('dialog:modal') ?? document.body;
		const scrolling = [document.documentElement, scope, ...scope.querySelectorAll('*')].filter(
			(element) =>
				element.scrollWidth > element.clientWidth + 1 &&
				element.ariaLabel !== 'The valley' &&
				(element === document.documentElement || getComputedStyle(element).overflowX === 'auto')
		);
		const small = [...scope.querySelectorAll<HTMLElement>('button, select, summary')].filter(
			({ offsetWidth, offsetHeight }) => offsetWidth > 1 && Math.min(offsetWidth, offsetHeight) < 44
		);
		return [
			...scrolling.map((one) => `scrolls: ${named(widest(one))}`),
			...small.map((one) => `small: ${named(one)}`)
		];
	});
}

async function visitPanels(page: Page, routes: string[][], faults: (page: Page) => Promise<string[]>) {
	expect.soft(await faults(page), 'the main screen').toEqual([]);
	for (const route of routes) {
		for (const [step, name] of route.entries()) {
			if (step) await page.getByRole('dialog').getByRole('button', { name, exact: true }).first().click();
			else await act(page, name);
			await expect(page.locator('[data-panel] > *').first()).toBeAttached();
			expect.soft(await faults(page), name).toEqual([]);
		}
		await page.keyboard.press('Escape');
		await expect(page.getByRole('dialog')).toBeHidden();
	}
}

const secondDay = (phase: 'day' | 'night') => (game: Game) => {
	game.act((ctx) => setTime(ctx, { day: 2, phase }));
	for (const item of ['WOOD', 'BERRY', 'MONSTER_MEAT']) game.act((ctx) => ctx.stagehand.give(item, 3));
	if (phase === 'day') standAt(game, 'stage');
	game.pause(true);
};

test.beforeEach(({ page }) => page.emulateMedia({ reducedMotion: 'reduce' }));

for (const [phase, door] of [
	['day', 'Perform'],
	['night', 'Tell a tale']
] as const) {
	test(`axe finds no fault on the main screen or any panel by ${phase}`, async ({ page }) => {
		await openWithInk(page, ASKING, secondDay(phase));
		await visitPanels(page, [...ROUTES, [door]], axeFaults);
		await action(page, 'Talk to Maud').click();
		await expect(choices(page)).toBeVisible();
		expect(await axeFaults(page)).toEqual([]);
	});
}

test('axe finds no fault in a fight', async ({ page }) => {
	const game = settledGame();
	standAt(game, 'orchard');
	summon(game, 'wolf');
	until(game, 'creature.threatens', 10);
	game.pause(true);
	await openGame(page, game);
	await expect(action(page, 'Flee')).toBeVisible();
	expect(await axeFaults(page)).toEqual([]);
});

for (const textScale of [1, 2]) {
	test(`at 320 px and ${textScale * 100}% text nothing scrolls sideways or is too small to tap`, async ({
		page
	}) => {
		await page.setViewportSize({ width: 320, height: 568 });
		await openWithInk(page, ASKING, secondDay('day'), { settings: { textScale } });
		await visitPanels(page, [...ROUTES, ['Perform']], layoutFaults);
		await action(page, 'Talk to Maud').click();
		await playUntil(page, () => choices(page).count());
		expect(await layoutFaults(page)).toEqual([]);
	});
}

test('the opening, the studio and a wrong address are free of faults at 320 px', async ({ page }) => {
	await page.setViewportSize({ width: 320, height: 568 });
	const faults = async () => [...(await axeFaults(page)), ...(await layoutFaults(page))];
	await openGame(page);
	await expect(button(page, 'Skip')).toBeEnabled();
	expect.soft(await faults(), 'the first line').toEqual([]);
	await ready(page);
	expect.soft(await faults(), 'the opening').toEqual([]);
	await page.goto('nowhere/');
	await expect(page.getByRole('link', { name: 'Back to the valley' })).toBeVisible();
	expect.soft(await faults(), 'a wrong address').toEqual([]);
	await page.goto('studio/');
	await expect(page.locator('.cm-editor')).toBeAttached();
	expect.soft(await faults(), 'the studio').toEqual([]);
});
