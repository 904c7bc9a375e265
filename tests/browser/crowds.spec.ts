import { expect, test, type Page } from '@playwright/test';
import { setTime } from '../../src/lib/game/arrange';
import type { Game } from '../../src/lib/game/game';
import { action, bubbleOf, openWithInk, playUntil, standAt } from '../support/screen';
import { give, summon } from '../support/world';

test.beforeEach(({ page }) => page.emulateMedia({ reducedMotion: 'reduce' }));

// prettier-ignore
const SIZES = [[320, 568], [360, 640], [390, 844], [568, 320], [667, 331], [844, 390], [768, 1024], [1440, 900]] as const;

function gather(game: Game, company: string[]) {
	game.act(({ world }) =>
		company.forEach((who) => Object.assign(world.neighbours[who]!, { node: world.node, lingersUntil: 4000 }))
	);
}

const CROWDS: Record<string, (game: Game) => unknown> = {
	'the clearing': () => {},
	'the clearing at dusk, with company': (game) => {
		game.act((ctx) => setTime(ctx, { day: 12, phase: 'dusk' }));
		give(game, { WOOD: 6, BERRY: 4, MONSTER_MEAT: 2, PIP: 1 });
		gather(game, ['odo', 'wren']);
	},
	'the stage, with company': (game) => {
		game.act((ctx) => setTime(ctx, { day: 2, phase: 'day' }));
		give(game, { BERRY: 6, MONSTER_MEAT: 2 });
		standAt(game, 'stage');
		gather(game, ['odo', 'tam']);
	},
	'a fight with two creatures': (game) => {
		standAt(game, 'stage');
		summon(game, 'wolf');
		game.command({ do: 'attack', targetAgentId: summon(game, 'boar') });
	}
};

const said = (speaker: string) =>
	`=== said ===\n# on: drank\n# priority: urgent\n# once\n# speaker: ${speaker}\nGo round by the steps. Nobody climbs on from the front. # duration: 8\n-> DONE\n`;
/** It gives Maud her "…". */
const NEWS = '=== news ===\n# on: talk\n# priority: story\n# once\nA word.\n-> DONE';

/** Whatever a touch would miss, and whatever covers something that the player needs. */
function faults(page: Page) {
	return page.evaluate(() => {
		const found: string[] = [];
		const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
		const box = (element: Element) => element.getBoundingClientRect();
		const thingAt = ({ x, y, width, height }: DOMRect) =>
			document
				.elementsFromPoint(x + width / 2, y + height / 2)
				.find((element) => !element.closest('[data-bubble]'))
				?.closest<HTMLElement>('[data-thing]');
		const overlap = (a: DOMRect, b: DOMRect) =>
			Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5 &&
			Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.5;
		const name = (element: HTMLElement) =>
			element.dataset.actor ?? element.dataset.health ?? element.textContent.trim();

		for (const part of all('[data-thing], [data-thing] :is(.prop, .caption)'))
			if (thingAt(box(part)) !== part.closest('[data-thing]')) found.push(`missed: ${name(part)}`);
		// The puppets themselves are asked where they are, not the buttons.
		for (const figure of all('[data-stage] [data-actor]')) {
			const key = figure.closest<HTMLElement>('[data-key]')?.dataset.key;
			const ids = { woodcutter: ['you'] }[name(figure)] ?? [`talk.${name(figure)}`, `fight.${key}`];
			const own = all('[data-thing]').find(({ dataset }) => ids.includes(dataset.thing!));
			if (own && thingAt(box(figure)) !== own) found.push(`missed: the figure of ${name(figure)}`);
		}
		const marks = all('.caption, .news, [data-health], [data-bubble]');
		for (const one of marks)
			for (const other of marks)
				if (one !== other && overlap(box(one), box(other))) found.push(`${name(one)} covers ${name(other)}`);
		for (const word of all('.word')) {
			const letters = new Range();
			letters.selectNodeContents(word);
			if (letters.getBoundingClientRect().width > box(word).width + 0.05)
				found.push(`cut short: ${name(word)}`);
		}
		for (const bubble of all('[data-bubble]'))
			for (const other of all('[data-stage] [data-actor], [data-note]'))
				if (overlap(box(bubble), box(other))) found.push(`the bubble meets ${name(other)}`);
		return found;
	});
}

async function atEverySize(page: Page, check: (size: string) => Promise<unknown>) {
	for (const [width, height] of SIZES) {
		await page.setViewportSize({ width, height });
		await check(`${width}x${height}`);
	}
}

const nothingAmiss = (page: Page) =>
	atEverySize(page, (message) => expect.poll(() => faults(page), { message }).toEqual([]));

for (const [name, prepare] of Object.entries(CROWDS))
	test(`in ${name}, each thing is touched where it is drawn and nothing covers anything`, async ({
		page
	}) => {
		await openWithInk(page, said('Maud') + NEWS, (game) => {
			prepare(game);
			game.act((ctx) => ctx.emit({ type: 'drank' }));
		});
		await playUntil(page, () => page.locator('[data-bubble]').count(), 0.25);
		await expect(page.locator(name.includes('fight') ? '[data-health]' : '.news').first()).toBeVisible();
		await nothingAmiss(page);
	});

test('touching the trunk of the tree chops it, at every size', async ({ page }) => {
	await openWithInk(page, NEWS);
	await expect(action(page, 'Chop')).toBeVisible();
	const alongTheTrunk = () =>
		page.locator('.timber').evaluate((tree) => {
			// A part of a puppet has its foot at its own corner, and is 100 units square.
			const { x, y, height } = tree.getBoundingClientRect();
			const at = (up: number) => document.elementFromPoint(x, y - up * height)?.closest('[data-thing]');
			return [0.1, 0.5, 0.8, 1, 1.3].map((up) => at(up)?.ariaLabel);
		});
	await atEverySize(page, (message) =>
		expect.poll(alongTheTrunk, { message }).toEqual(Array(5).fill('Chop'))
	);
});

test('the number of a blow keeps clear of what is being said', async ({ page }) => {
	await openWithInk(page, said('Maud').replace('drank', 'attacked'), CROWDS['a fight with two creatures']);
	await playUntil(page, () => page.locator('[data-stage]:has([data-bubble]) [data-note]').count(), 0.25);
	await page.setViewportSize({ width: 390, height: 844 });
	await expect.poll(() => faults(page)).toEqual([]);
});

test('the tail of Pip’s bubble ends at Pip, not at the axe above', async ({ page }) => {
	await openWithInk(page, said('Pip'), (game) => {
		give(game, { PIP: 1 });
		game.act((ctx) => ctx.emit({ type: 'drank' }));
	});
	await playUntil(page, () => bubbleOf(page, 'pip').count(), 0.25);
	const atTheTip = () =>
		bubbleOf(page, 'pip').evaluate((bubble) => {
			const { x, bottom } = bubble.getBoundingClientRect();
			if (bubble.style.getPropertyValue('--tail') === 'none') return 'nobody';
			const [across, down] = ['--tip-x', '--tail-length'].map((name) =>
				parseFloat(bubble.style.getPropertyValue(name))
			);
			return [...document.querySelectorAll<HTMLElement>('[data-actor]')].find((figure) => {
				const box = figure.getBoundingClientRect();
				return (
					Math.max(box.left - x - across!, x + across! - box.right, Math.abs(box.top - bottom - down!) - 8) <
					2
				);
			})?.dataset.actor;
		});
	await expect.poll(atTheTip).toBe('pip');
	await atEverySize(page, (message) => expect.poll(atTheTip, { message }).toMatch(/^(pip|nobody)$/));
});
