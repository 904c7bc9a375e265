import { expect, test, type Page } from '@playwright/test';
import { openExport } from '../../src/cli/exported-game';
import { lineOf } from '../../src/lib/authoring/translation/entry';
import { setTime } from '../../src/lib/game/arrange';
import { Game } from '../../src/lib/game/game';
import type { PanelName } from '../../src/lib/runtime/actions/panel-name';
import { gameEntries } from '../../src/tooling/game-entries';
import { data } from '../support/game';
import { putRecords } from '../support/indexed-db';
import { LATE_NOTE, lateGame } from '../support/late-game';
import { layoutFaults } from '../support/layout';
import { madeUp, madeUpPack, type MadeUp } from '../support/made-up-languages';
import { leaveGame, ready, START, stopClock, storeGame } from '../support/page';
import { releasedExport } from '../support/record';
import { button, rehearsed, standAt, storyGame } from '../support/screen';

type Route = [game: 'late' | 'old', ...buttons: string[]];

/** The way to every panel, in a game that has something to show there. */
const ROUTES: Record<PanelName, Route> = {
	more: ['late', 'More'],
	pack: ['late', 'Pack'],
	map: ['late', 'More', 'Map'],
	look: ['late', 'More', 'Look'],
	trade: ['late', 'More', 'Trade'],
	crafting: ['late', 'More', 'Make'],
	building: ['late', 'More', 'Make', 'Building'],
	character: ['late', 'More', 'You'],
	vocation: ['late', 'More', 'You', 'Vocation'],
	playbill: ['late', 'More', 'Perform'],
	today: ['late', 'More', 'Your day'],
	mark: ['late', 'More', 'Your day', 'Mark a day'],
	tree: ['late', 'More', 'Your tree'],
	settings: ['late', 'Settings'],
	moving: ['late', 'Settings', 'Move my game'],
	journal: ['old', 'Journal'],
	book: ['old', 'Journal', 'Book'],
	notes: ['old', 'Journal', "Maud's notes"],
	calls: ['old', 'More', 'Call sheet'],
	company: ['old', 'More', 'Company'],
	camp: ['old', 'More', 'Your camp'],
	visitors: ['old', 'More', 'Visitors'],
	tales: ['old', 'More', 'Tell a tale']
};

/** Of these long folders, only the files that the old journal quotes are translated. */
const UNMET = /^story\/(afterwards|backstage|productions|repertory|year)\//;

let entries: ReturnType<typeof gameEntries> | undefined;

function entriesMet() {
	if (entries) return entries;
	const all = [...gameEntries(), { sheet: 'notes', context: 'note', text: LATE_NOTE, notes: [] }];
	const heard = new Set(releasedExport('day-70').journal.flatMap(({ storylet }) => storylet ?? []));
	const quoted = new Set(
		all.filter(({ context }) => heard.has(lineOf(context)?.[0] ?? '')).map(({ sheet }) => sheet)
	);
	return (entries = all.filter(
		({ context, sheet }) => !lineOf(context) || !UNMET.test(sheet) || quoted.has(sheet)
	));
}

function released(name: string) {
	const { state } = openExport(`tests/saves/released-2/${name}.json`, data);
	const { journal, save } = releasedExport(name);
	return {
		game: Game.load({ data, library: storyGame().ctx.library }, state),
		journal,
		savedAt: save.savedAt
	};
}

/** Every text and label in the page that has a Latin letter outside the `allowed` words. */
function englishLeft(page: Page, allowed: string[]) {
	return page.evaluate((allowed) => {
		const labels = ['aria-label', 'aria-description', 'aria-valuetext', 'title', 'placeholder', 'alt'];
		// Each language is offered under its own name.
		const elements = document.querySelectorAll('title, body *:not(script, style, noscript, option[lang])');
		const texts = [...elements].flatMap((element) => [
			...[...element.childNodes].flatMap((node) => (node instanceof Text ? node.data : [])),
			...labels.flatMap((label) => element.getAttribute(label) ?? [])
		]);
		return [...new Set(texts)].filter((text) =>
			text.match(/\p{sc=Latin}+/gu)?.some((word) => !allowed.includes(word))
		);
	}, allowed);
}

/** A player of a made-up language, whose buttons are named here in English. */
function playerOf(page: Page, tag: MadeUp) {
	let typed: string[] = [];
	const top = page.locator('dialog:modal').last();

	async function open(
		game: Game,
		{ journal = [], savedAt = START }: Partial<ReturnType<typeof released>> = {}
	) {
		typed = [game.ctx.speech.player, game.ctx.daily.tree?.name ?? ''];
		await storeGame(page, game, {
			journal,
			awaySeconds: (START - savedAt) / 1000,
			settings: { reducedMotion: true }
		});
		await page.clock.setSystemTime(savedAt);
		await page.goto('./');
		await ready(page);
		await expect(page.locator('html')).toHaveAttribute('lang', tag);
	}

	async function press(name: string) {
		const within = (await top.count()) ? top : page.getByRole('navigation');
		await within
			.locator(button(page, madeUp(tag, name)))
			.first()
			.click();
	}

	async function check(what: string, sign: string) {
		await expect(page.locator(sign).first(), what).toBeVisible();
		await page.evaluate(async () => {
			for (const fold of document.querySelectorAll('details')) fold.open = true;
			// A fold is drawn in the task after it opens.
			await scheduler.postTask(() => {}, { priority: 'background' });
			await document.fonts.ready;
		});
		expect.soft(await englishLeft(page, ['Heartwood', ...typed]), `English in ${what}`).toEqual([]);
		expect.soft(await layoutFaults(page), `layout of ${what}`).toEqual([]);
	}

	async function close() {
		await press('Close');
		await expect(top).toHaveCount(0);
	}

	async function checkPanels(game: Route[0]) {
		for (const [panel, [from, ...buttons]] of Object.entries(ROUTES)) {
			if (from !== game) continue;
			for (const name of buttons) await press(name);
			await check(panel, panel === 'journal' ? '[data-panel] ol' : '[data-panel] > *');
			await close();
		}
	}

	return { open, press, check, close, checkPanels };
}

for (const [tag, kind] of [
	['el', 'a longer language'],
	['he', 'a language that runs right to left'],
	['zh', 'a language without spaces']
] as const) {
	test.describe(`in ${kind}, all is translated and fits`, () => {
		test.use({ locale: tag, viewport: { width: 320, height: 568 }, actionTimeout: 20_000 });
		let pack: ReturnType<typeof madeUpPack> | undefined;

		test.beforeEach(async ({ page }) => {
			await stopClock(page);
			await leaveGame(page);
			await putRecords(page, { packs: [{ value: (pack ??= madeUpPack(tag, entriesMet())) }] });
		});

		test('in the valley and its panels', async ({ page }) => {
			const { open, press, check, close, checkPanels } = playerOf(page, tag);
			await open(lateGame());
			await check('the valley', '[data-thing]');
			await checkPanels('late');
			await press('More');
			const refused = page.locator('dialog [aria-disabled=true]').first();
			await refused.dispatchEvent('click');
			await expect(page.locator('dialog p[aria-hidden]')).toHaveText((await refused.getAttribute('title'))!);
			await check('a refusal', 'dialog p[aria-hidden]');
			await close();
			await press('Settings');
			await press('Start again');
			await check('a question', '[role=alertdialog]');
		});

		test('in the story, and in an old game', async ({ page }) => {
			const { open, press, check, checkPanels } = playerOf(page, tag);
			await open(rehearsed('prompter.opening', ({ ctx }) => ctx.speech.floor?.prompt));
			await check('the opening', '[data-house] [data-bubble]');
			await open(rehearsed('play_act_three.the_door', (game) => game.fact('choosing')));
			await check('a scene', '[data-house] [role=group] button');
			const asking = released('mid-question');
			await open(asking.game, asking);
			await check('a conversation', '[role=group][data-borrows-focus] button');

			const old = released('day-70');
			standAt(old.game, 'camp');
			old.game.act((ctx) => setTime(ctx, { phase: 'night' }));
			old.game.command({ do: 'tend_fire' });
			await open(old.game, old);
			await check('the camp', '[data-thing]');
			await checkPanels('old');
			await press('Journal');
			await press('Book');
			await page.locator('[data-panel] button').first().click();
			await check('a page of the book', 'article h3');
		});
	});
}
