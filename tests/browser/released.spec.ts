import { expect } from '@playwright/test';
import { readRecords } from '../support/indexed-db';
import { openGame, storedGame, storedJournal } from '../support/page';
import { hearOwl, released, releasedSecond } from '../support/released';

released('the released database opens with its game, its pack and its draft', async ({ page }) => {
	await openGame(page);
	const journal = page.getByRole('log', { name: 'Journal' });
	await expect(journal).toContainText('Careful with that word.');
	await hearOwl(page);
	await expect(journal).toContainText('An owl lived in that one, Robin.');
	expect((await storedGame(page)).fact('count.work.finished.chop')).toBe(4);

	await page.goto('studio');
	await expect(page.getByText('A heron is watching you drink.').first()).toBeVisible();
});

releasedSecond(
	'the database of format 2 opens whole, without the answer that was struck out',
	async ({ page }) => {
		await openGame(page);
		const stored = async (table: string) => JSON.stringify(await readRecords(page, table));
		await expect.poll(() => stored('journal')).not.toContain('a civilisation');
		expect(await stored('backups')).not.toContain('Takes tea');
		expect(await readRecords(page, 'backups')).toHaveLength(5);
		expect(await readRecords(page, 'packs')).toMatchObject([{ name: 'owls', enabled: true }]);
		expect(await stored('drafts')).toContain('A heron is watching you drink.');
		const game = await storedGame(page);
		expect([game.fact('days_visited'), game.fact('memory.you_window')]).toEqual([10, 'sky']);
		const journal = await storedJournal(page);
		expect(journal.length).toBeGreaterThan(621);
		const erased = journal.flatMap(({ hidden, storylet }) => (hidden === 'erased' && storylet) || []);
		expect(erased.filter((storylet) => !storylet.startsWith('ask_first.drink'))).toEqual([]);
	}
);
