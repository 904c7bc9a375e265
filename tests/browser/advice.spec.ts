import { expect, test } from '@playwright/test';
import { setMeter } from '../../src/lib/game/arrange';
import { openGame, play, ready, storedGame } from '../support/page';
import { hintLine, marked, playUntil, settledGame } from '../support/screen';
import { give, summon } from '../support/world';

test('with two creatures of a kind, the blows and their figures go to the one that was touched', async ({
	page
}) => {
	const game = settledGame();
	const [first, second] = [summon(game, 'gloamer'), summon(game, 'gloamer')];
	await openGame(page, game);
	await page.locator(`[data-thing='fight.${second}']`).click();
	const note = page.locator('[data-note]').first();
	await playUntil(page, () => note.count(), 0.5);
	const { x } = (await note.boundingBox())!;
	const away = async (id: string) =>
		Math.abs(x - (await page.locator(`[data-thing='fight.${id}']`).boundingBox())!.x);
	expect(await away(second)).toBeLessThan(await away(first));
	await playUntil(page, async () => (await page.locator('[data-thing^=fight]').count()) === 1);
	const { health } = (await storedGame(page)).ctx.character.others[first]!;
	expect(health.value).toBe(health.max);
});

test('a building goes on after a reload', async ({ page }) => {
	const game = settledGame();
	give(game, { WOOD: 8 });
	game.command({ do: 'build', type: 'STORAGE_CHEST', carryOn: true });
	await openGame(page, game);
	await playUntil(page, async () => (await hintLine(page).innerText()).includes('step 3 of 8'));
	await page.reload();
	await ready(page);
	await playUntil(page, async () => (await storedGame(page)).fact('building_here.STORAGE_CHEST'));
});

test('with Rest gone and health at 7, the tent is lit, and one touch saves the woodcutter', async ({
	page
}) => {
	const game = settledGame();
	game.act((ctx) => [setMeter(ctx, 'exhaustion', 100), setMeter(ctx, 'health', 7)]);
	await openGame(page, game);
	await expect(marked(page)).toHaveAccessibleName('Sleep');
	await marked(page).click();
	await play(page, 20);
	const after = await storedGame(page);
	expect([after.fact('dead'), after.fact('health') > 7]).toEqual([false, true]);
});
