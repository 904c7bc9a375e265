import { expect, test, type Page } from '@playwright/test';
import { localTime } from '../../src/lib/kernel/calendar/visits';
import { shipped } from '../story/shipped';
import { violations } from '../support/axe';
import { Company } from '../support/company';
import { NOW, openGame, play, ready, storedGame } from '../support/page';
import { act, button, playUntil } from '../support/screen';

const FARCE = 'not_before_the_bishop';

function farce() {
	const company = new Company(shipped, FARCE);
	// Most of the tests' day has still to come, whatever is heard first.
	company.comeBack((NOW - 7200 - localTime(company.game.ctx)) / 86_400);
	return company.act(({ daily }) => daily.theatre.found.push('egbert')).stay();
}

async function openCompany(page: Page, company: Company) {
	await openGame(page, company.game, { settings: { reducedMotion: true } });
	await act(page, 'Company');
	const panel = page.getByRole('dialog', { name: 'Company' });
	await expect(panel).toBeVisible();
	return panel;
}

test('a play is chosen once however fast the taps, and its casting outlasts a reload', async ({ page }) => {
	await openCompany(page, farce());
	await button(page, 'Put it on: Not Before the Bishop').dblclick();
	await play(page, 3);
	await page.reload();
	await ready(page);
	await playUntil(page, () => button(page, 'Wren is the Bishop.').count(), 2, 90);
	await button(page, 'Wren is the Bishop.').click();
	await play(page, 2);
	const game = await storedGame(page);
	expect(['production', 'star', 'count.production.begun'].map((name) => game.lookUp(name))).toEqual([
		FARCE,
		'wren',
		1
	]);
});

test('a job is done on a small phone, and what was made is on the stage', async ({ page }) => {
	await page.setViewportSize({ width: 320, height: 568 });
	const panel = await openCompany(page, farce().step().upTo('job').give('WOOD', 8));
	expect(await panel.evaluate(({ scrollWidth, clientWidth }) => scrollWidth <= clientWidth)).toBe(true);
	await panel.getByRole('button', { name: /Hang real doors/ }).click();
	await play(page, 2);
	expect((await storedGame(page)).lookUp('made.doors')).toBe('hung');
	await button(page, 'Leave').click();
	await play(page, 2);
	await expect(page.getByRole('img', { name: /a fine door/ })).toBeVisible();
});

test('the notice of a first night is kept, and says why', async ({ page }) => {
	const panel = await openCompany(page, farce().putOn());
	await expect(panel).toContainText('Not Before the Bishop: a triumph');
	await expect(panel).toContainText('The doors were sound');
	expect(await violations(page)).toEqual([]);
});

test('the jobs and their ways pass an accessibility scan', async ({ page }) => {
	await openCompany(page, farce().step().upTo('job'));
	expect(await violations(page)).toEqual([]);
});
