import { expect, test } from 'vitest';
import { ofType, silentGame } from '../../../../tests/support/game';
import { summon, withEditedData } from '../../../../tests/support/world';
import { entry } from '../../kernel/values';
import { provoke } from './creatures';
import { levelOf } from './needs';

test('each kind of creature has needs that rise at its own rates', () => {
	const game = silentGame();
	for (const kind of ['hare', 'boar', 'gloamer']) summon(game, kind);
	game.advance(24);
	// The woodcutter's 100 in 1,920 seconds, times 1, 12 and 0.
	const tiredness = game.ctx.world.creatures.map((creature) => levelOf(creature, 'exhaustion'));
	expect(tiredness).toEqual([1.25, 15, 0].map((level) => expect.closeTo(level)));
});

test('being struck at adds the rates of fear', () => {
	const game = silentGame();
	summon(game, 'crow');
	const crow = game.ctx.world.creatures[0]!;
	game.act((ctx) => provoke(ctx, crow));
	game.advance(1);
	expect(levelOf(crow, 'stress')).toBeCloseTo(10 * (100 / 960 + 100 / 480));
});

test('a creature goes when a need is full', () => {
	const game = withEditedData(
		silentGame(),
		({ creatures }) => (entry(creatures, 'boar').stats = { thirst_rate: 72 })
	);
	summon(game, 'boar');
	expect(ofType(game.advance(30), 'creature.left')).toMatchObject([{ t: 20, creature: 'boar' }]);
});
