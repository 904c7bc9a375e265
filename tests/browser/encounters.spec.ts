import { expect, test, type Locator } from '@playwright/test';
import { atLair } from '../support/bouts';
import { data } from '../support/game';
import { openGame, play } from '../support/page';
import { action, hintLine, journal, playUntil, settledGame } from '../support/screen';
import { give, play as command } from '../support/world';

test.use({ hasTouch: true });

test('the Bear is woken and talked down by touch, from what the screen says', async ({ page }) => {
	const game = atLair(settledGame(), 'bear');
	give(game, { BERRY_JAM: 1, SHIELD: 1 });
	command(game, { do: 'equip_item', instanceId: 'SHIELD', slot: 'OFF_HAND' });
	const { moves, warning, parley } = data.encounters.bear!;
	const hint = async (): Promise<string> => (await hintLine(page).textContent()) ?? '';
	await openGame(page, game);
	await expect(hintLine(page)).toContainText(warning);
	await play(page, 1);
	const places = (within: Locator): Promise<number[][]> =>
		within.evaluateAll((all) => all.map((one) => one.getBoundingClientRect()).map(({ x, y }) => [x, y]));
	const row = page.getByRole('navigation', { name: 'Panels' }).getByRole('button');
	const before = await places(row);
	await action(page, 'Wake the Bear').tap();

	for (let words = 0; words < parley.words; words++) {
		await playUntil(page, async () => /rears|all fours/.test(await hint()));
		await action(page, (await hint()).includes(moves.swipe!.tell) ? 'Guard' : 'Hide').tap();
		await playUntil(page, async () => (await hint()).includes('Strike, or talk it down.'));
		expect(await places(row)).toEqual(before);
		await action(page, /^Talk it down/).tap();
		await play(page, 1);
	}
	await expect(journal(page)).toContainText('You talked the Bear down.');
	await expect(action(page, 'Wake the Bear')).toHaveCount(0);
});
