import { describe, expect, it } from 'vitest';
import { silentGame } from '../../../../tests/support/game';
import { summon, until } from '../../../../tests/support/world';
import { strike } from '../../character';
import type { Game } from '../../game/game';
import { setMeter, setTime } from '../../game/arrange';
import { offeredActions } from './offered';
import { seat } from './seating';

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

	it('keep Tend fire seated at dusk when a gloamer looks on', () => {
		const game = carrying('BERRY', 'WOOD');
		game.act((ctx) => setMeter(ctx, 'thirst', 20));
		game.act((ctx) => setTime(ctx, { day: 2, phase: 'dusk' }));
		summon(game, 'gloamer');
		const seated = seat(offeredActions(game), []).map((action) => action?.label);
		expect(seated).toEqual(expect.arrayContaining(['Tend fire', 'Fight gloamer', 'Tell a tale']));
	});

	it('are Wake alone for a sleeper', () => {
		const game = silentGame();
		game.act((ctx) => setTime(ctx, { phase: 'night' }));
		game.command({ do: 'sleep' });
		expect(labels(game)).toEqual(['Wake']);
	});

	it('mark Flee, and not what the story wants, under attack', () => {
		const game = silentGame();
		game.command({ do: 'attack', targetAgentId: summon(game, 'boar') });
		until(game, 'creature.threatens', 60);
		expect(offeredActions(game).flatMap(({ call, label }) => (call ? [label] : []))).toEqual(['Flee']);
	});

	it('offer a bandage only while it would stop bleeding', () => {
		const game = carrying('BANDAGE');
		expect(labels(game)).not.toContain('Use bandage');
		game.act((ctx) => strike(ctx, ctx.character.self, { amount: 25, type: 'slashing', cause: 'wolf' }));
		expect(labels(game)).toContain('Use bandage');
	});

	it('let a beaver gnaw', () => {
		const game = carrying('IDOL_BEAVER');
		game.command({ do: 'consume', itemId: 'IDOL_BEAVER' });
		expect(labels(game)).toContain('Gnaw');
	});
});
