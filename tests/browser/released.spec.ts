import { expect } from '@playwright/test';
import { openGame, storedGame } from '../support/page';
import { hearOwl, released } from '../support/released';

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
