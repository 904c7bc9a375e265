import { describe, expect, it } from 'vitest';
import { silentGame } from '../../../../tests/support/game';
import type { Game } from '../../game/game';
import { setMeter, setTime } from '../../game/staging';
import { offeredActions } from './offered';

const labels = (game: Game) => offeredActions(game).map(({ label }) => label);

function carrying(...items: string[]) {
	const game = silentGame();
	for (const item of items) game.act((ctx) => ctx.stagehand.give(item, 1));
	return game;
}

describe('the actions on offer', () => {
	it('are Chop and Talk in a new game', () => {
		expect(labels(silentGame())).toEqual(['Chop', 'Talk']);
	});

	it('include a tale and sleep at dusk by the fire', () => {
		const game = silentGame();
		game.act((ctx) => setTime(ctx, { phase: 'dusk' }));
		expect(labels(game)).toEqual(expect.arrayContaining(['Tell a tale', 'Sleep', 'Tend fire']));
	});

	it('eat berries before a cooked meal or raw meat', () => {
		expect(labels(carrying('MEAT', 'ROAST_MEAT', 'BERRY'))).toContain('Eat berries');
	});

	it('keep monster meat off the Eat button', () => {
		const eating = offeredActions(carrying('MONSTER_MEAT')).filter(
			({ command }) => command?.do === 'consume'
		);
		expect(eating.map(({ id }) => id)).toEqual(['temptation']);
	});

	it('name Maud when she lies on the ground', () => {
		const game = silentGame();
		game.command({ do: 'drop', itemId: 'AXE' });
		expect(labels(game)).toContain('Pick up Maud');
	});

	it('let a ghost return to life', () => {
		const game = silentGame();
		game.act((ctx) => setMeter(ctx, 'health', 0));
		expect(labels(game)).toContain('Return to life');
	});

	it('let a beaver gnaw', () => {
		const game = carrying('IDOL_BEAVER');
		game.command({ do: 'consume', itemId: 'IDOL_BEAVER' });
		expect(labels(game)).toContain('Gnaw');
	});
});
