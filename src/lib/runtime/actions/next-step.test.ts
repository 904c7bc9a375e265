import { expect, test } from 'vitest';
import { silentGame } from '../../../../tests/support/game';
import { give, play, summon } from '../../../../tests/support/world';
import type { Game } from '../../game/game';
import { setMeter } from '../../game/arrange';
import type { Command } from '../../kernel/commands';
import { nextStep } from './next-step';

/** Gives one command and then every step that follows from it. Returns how many there were. */
function carryOn(game: Game, first: Command): number {
	let steps = 0;
	for (let step: Command | undefined = first; step; steps++) step = nextStep(game, play(game, step));
	return steps;
}

test('one press of Build finishes the building', () => {
	const game = silentGame();
	give(game, { WOOD: 8 });
	carryOn(game, { do: 'build', type: 'STORAGE_CHEST' });
	expect(game.fact('building_here.STORAGE_CHEST')).toBe(true);
});

test('one press of Fight sees off one creature and leaves the next alone', () => {
	const game = silentGame();
	const targetAgentId = summon(game, 'gloamer');
	summon(game, 'gloamer');
	carryOn(game, { do: 'attack', targetAgentId });
	expect(game.fact('count.creature.killed')).toBe(1);
});

test('a badly hurt woodcutter strikes one blow for one press', () => {
	const game = silentGame();
	game.act((ctx) => setMeter(ctx, 'health', 50));
	expect(carryOn(game, { do: 'attack', targetAgentId: summon(game, 'boar') })).toBe(1);
});
