import { expect, test } from 'vitest';
import { silentGame } from '../../../../tests/support/game';
import { play, standAt, summon } from '../../../../tests/support/world';
import type { Game } from '../../game/game';
import type { EventOf } from '../../kernel/events';
import type { Value } from '../../kernel/values';

type Case = [
	deed: EventOf<'ability.worked'>['deed'],
	amount: number,
	fact: string,
	before: Value,
	after: Value
];

function atTheStage(): Game {
	const game = silentGame();
	standAt(game, 'stage');
	play(game, { do: 'harvest', itemId: 'FIBER' });
	summon(game, 'boar');
	return game;
}

test.each<Case>([
	['reveal', 7, 'known.moor', false, true],
	['scare', 0, 'creature', 'boar', 'none'],
	['regrow', 0, 'resource.FIBER', 5, 6],
	['conjure', 3, 'has.BERRY', 0, 3],
	['kindle', 120, 'fire_fuel', 0, 120],
	['charm', 7, 'trust.tam', 0, 7],
	['homeward', 0, 'place', 'stage', 'camp']
])('the deed %s (%i) changes %s from %s to %s', (deed, amount, fact, before, after) => {
	const game = atTheStage();
	expect(game.fact(fact)).toBe(before);
	game.act((ctx) => ctx.emit({ type: 'ability.worked', deed, amount, item: 'BERRY' }));
	expect(game.fact(fact)).toBe(after);
});
