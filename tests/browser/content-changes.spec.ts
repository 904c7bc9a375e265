import { expect, test } from '@playwright/test';
import { Game } from '../../src/lib/game/game';
import { vocabularyOf } from '../../src/lib/game/vocabulary';
import { compileStories } from '../../src/lib/story/compile';
import { Library } from '../../src/lib/story/library';
import { giveItem } from '../../src/lib/world';
import { data } from '../support/game';
import { openGame, storedGame } from '../support/page';
import { fellTree, gameOnDay } from '../support/saves';

const GONE = `INCLUDE heartwood.ink
=== owl ===
# on: talk
~ remember("owl", "Agnes")
Shall we keep the owl?
* [Yes.]
- -> DONE
`;

test('a game saved with a pack and an item that are gone still opens, and loses nothing else', async ({
	page
}) => {
	const { files } = compileStories([{ path: 'gone.ink', text: GONE }], vocabularyOf(data));
	const items = { ...data.items, CLOUDBERRY: data.items.BERRY! };
	const earlier = Game.load({ data: { ...data, items }, library: new Library(files) }, gameOnDay(2).save());
	earlier.act((ctx) => [giveItem(ctx, 'CLOUDBERRY', 3), giveItem(ctx, 'STONE', 2)]);
	earlier.command({ do: 'talk' });
	earlier.advance(10);
	expect([earlier.fact('choosing'), earlier.fact('has.CLOUDBERRY')]).toEqual([true, 3]);

	await openGame(page, earlier);
	await fellTree(page);
	const game = await storedGame(page);
	expect(['day', 'has.STONE', 'memory.owl'].map((name) => game.fact(name))).toEqual([2, 2, 'Agnes']);
	await expect(page.getByRole('alert')).toHaveCount(0);
});
