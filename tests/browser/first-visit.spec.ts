import { expect, test, type Locator, type Page } from '@playwright/test';
import { openGame, play, ready, storedGame, storedJournal } from '../support/page';
import { act, action, button, choices, fixSeed, journal, playUntil } from '../support/screen';

test.use({ serviceWorkers: 'allow' });

type Press = (control: Locator) => Promise<void>;

/** Someone new to the game, who works its controls in one way throughout. */
class Newcomer {
	constructor(
		private readonly page: Page,
		readonly press: Press
	) {}

	async fact(name: string) {
		return (await storedGame(this.page)).fact(name);
	}

	/** Waits, skipping cutscenes, taking first choices and beating off whatever attacks. */
	async until(fact: string, wanted: unknown, step = 6) {
		const { page } = this;
		const attend = async () => {
			const game = await storedGame(page);
			if (game.fact('choosing')) await this.answer();
			else if (game.fact('in_cutscene')) await this.press(button(page, 'Skip'));
			else if (game.fact('lights_down') && game.ctx.options.tapToGoOn) await this.readOn();
			else if (game.fact('in_danger') && !game.fact('busy')) await this.press(action(page, /^Fight/));
			else return game.fact(fact) === wanted;
			return false;
		};
		await playUntil(page, attend, step);
	}

	async act(name: string) {
		await play(this.page, 0);
		await act(this.page, name, this.press);
	}

	async work(name: string) {
		await this.act(name);
		await this.until('busy', false);
	}

	async converse() {
		await this.press(action(this.page, 'Talk to Maud'));
		await this.until('telling', 'nothing');
	}

	async letLinesRun() {
		await this.act('Settings');
		await this.press(this.page.getByRole('switch', { name: 'Lines run by themselves' }));
		await this.press(button(this.page, 'Close'));
	}

	async tellTale() {
		await this.until('phase', 'dusk', 25);
		await this.act('Tell a tale');
		await this.press(button(this.page, 'Whatever comes to mind'));
		await this.until('count.tale.told', 1, 15);
	}

	/** Between two lines the button is off, and only the clock can turn it on again. */
	private async readOn() {
		await play(this.page, 0.5);
		const next = button(this.page, 'Next line').and(this.page.locator('[data-house] [aria-disabled=false]'));
		if (await next.count()) await this.press(next);
	}

	private async answer() {
		const name = choices(this.page).getByRole('textbox');
		if (await name.count()) {
			await this.press(name);
			await this.page.keyboard.type('Ash');
		}
		await this.press(choices(this.page).getByRole('button').first());
	}
}

test.beforeEach(async ({ page }) => {
	await page.emulateMedia({ reducedMotion: 'reduce' });
	await fixSeed(page);
	await openGame(page);
});

test('a new player works, eats, performs, tells a tale, changes, and comes back to the same game', async ({
	page
}) => {
	const player = new Newcomer(page, (control) => control.click());
	const hunger = async () =>
		Number(await page.getByRole('meter', { name: 'Hunger' }).getAttribute('aria-valuenow'));
	const maudLines = async () =>
		(await storedJournal(page)).filter(({ speaker }) => speaker === 'maud').length;
	const withRemark = async (deed: () => Promise<unknown>) => {
		await player.until('telling', 'nothing');
		const before = await maudLines();
		await deed();
		await playUntil(page, async () => (await maudLines()) > before, 3, 30);
	};

	await button(page, 'Skip').click();
	await expect(page.getByRole('meter')).toHaveCount(1);
	expect(await hunger()).toBe(150);
	await expect(journal(page)).toBeAttached();
	await expect(action(page, 'Map')).toHaveCount(0);

	await withRemark(() => player.work('Chop'));
	await player.converse();
	expect(await player.fact('player')).toBe('Ash');
	await player.letLinesRun();

	await player.work('Chop');
	await player.work('Chop');
	await player.work('Pick berries');
	const before = await hunger();
	expect(before).toBeLessThan(150);
	await action(page, 'Eat berries').click();
	await expect.poll(hunger).toBeGreaterThan(before);
	await player.work('Drink');
	expect(await player.fact('count.drank')).toBe(1);

	const walk = async (place: string, name: string) => {
		await player.act('Map');
		await button(page, `Go to ${name}`).click();
		await player.until('place', place);
		await player.until('telling', 'nothing');
	};
	await walk('stage', 'The stage');
	await action(page, 'Perform').click();
	await button(page, /^Give a monologue/).click();
	await player.until('count.performance.finished', 1, 15);
	await walk('camp', 'The clearing');

	await player.tellTale();
	await player.until('has.MONSTER_MEAT', 2, 20);
	await withRemark(() => player.act('Eat monster meat'));
	expect(await player.fact('form')).toBe('human');
	await withRemark(() => player.act('Eat monster meat'));
	await expect(page.getByRole('meter', { name: 'Wereness' })).toBeVisible();
	await withRemark(() => player.until('form', 'human', 15));
	await expect(page.getByRole('meter', { name: 'Wereness' })).toHaveCount(0);
	expect(await hunger()).toBeLessThanOrEqual(30);

	const last = (await storedJournal(page)).at(-1)!.text;
	await page.reload();
	await ready(page);
	await expect(journal(page)).toContainText(last);
	expect(await hunger()).toBeLessThanOrEqual(30);
});

test('the first day can be played by keyboard alone, and the focus is never lost', async ({ page }) => {
	const player = new Newcomer(page, async (control) => {
		await expect(control).toBeEnabled();
		for (let tabs = 0; !(await control.evaluate((element) => element === document.activeElement)); tabs++) {
			expect(tabs, 'Tab never reaches it').toBeLessThan(30);
			const ahead = await control.evaluate(
				(element) =>
					document.activeElement!.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING
			);
			await page.keyboard.press(ahead ? 'Tab' : 'Shift+Tab');
		}
		if (await control.evaluate((element) => element instanceof HTMLButtonElement))
			await page.keyboard.press('Enter');
		await play(page, 0);
		await expect(page.locator(':focus')).toBeVisible();
	});

	await player.press(button(page, 'Skip'));
	await expect(action(page, 'Chop')).toBeFocused();
	await player.work('Chop');
	await player.converse();
	expect(await player.fact('player')).toBe('Ash');
	await player.letLinesRun();
	await player.work('Pick berries');
	await player.work('Eat berries');
	await player.work('Drink');

	await player.press(button(page, 'Pack'));
	await expect(page.getByRole('dialog', { name: 'Pack' })).toBeVisible();
	await page.keyboard.press('Escape');
	await expect(button(page, 'Pack')).toBeFocused();
	await page.keyboard.press('c');
	await player.until('count.work.finished.chop', 2);

	await player.tellTale();
	await player.until('phase', 'night', 20);
	await player.until('telling', 'nothing');
	await player.act('Sleep');
	await player.until('day', 2);
	await expect(page.getByText('Day 2', { exact: true })).toBeVisible();
	expect(await player.fact('count.slept')).toBe(1);
});
