import { expect, test } from 'vitest';
import { ofType, silentGame } from '../../../../tests/support/game';
import { become, play, standAt } from '../../../../tests/support/world';

test('pokes and questions are counted for writers, and break off no work', () => {
	const game = silentGame();
	game.command({ do: 'harvest', itemId: 'WOOD' });
	game.command({ do: 'poke' });
	game.command({ do: 'poke' });
	expect(game.command({ do: 'point', thing: 'patch', which: 'BERRY' })).toMatchObject([
		{ type: 'pointed', thing: 'patch', which: 'BERRY' }
	]);
	expect([game.fact('today.poked'), game.fact('count.pointed.patch'), game.fact('doing')]).toEqual([
		2,
		1,
		'chop'
	]);
});

test('Maud cannot be poked or asked from another place', () => {
	const game = silentGame();
	play(game, { do: 'drop', itemId: 'AXE' });
	expect(game.whyNot({ do: 'poke' })).toBeUndefined();
	standAt(game, 'stage');
	expect(game.whyNot({ do: 'poke' })?.reason).toBe('MaudNotHere');
	expect(game.whyNot({ do: 'point', thing: 'stage' })?.reason).toBe('MaudNotHere');
});

test('a rub needs Maud at hand, and a sleeve', () => {
	const [game, goose] = [silentGame(), silentGame()];
	expect(ofType(game.command({ do: 'rub' }), 'rubbed')).toHaveLength(1);
	game.command({ do: 'drop', itemId: 'AXE' });
	standAt(game, 'stage');
	become(goose, 'goose');
	expect([game, goose].map((one) => one.whyNot({ do: 'rub' })?.reason)).toEqual(['MaudNotHere', 'NoSleeve']);
});
