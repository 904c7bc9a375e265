import { expect, test } from 'vitest';
import { types } from '../../../../tests/support/character';
import { silentGame } from '../../../../tests/support/game';
import { until } from '../../../../tests/support/world';

test('the first day is dry, and then a shower comes and goes', () => {
	const game = silentGame();
	expect(types(game.advance(480))).not.toContain('rain.started');
	until(game, 'rain.started', 640);
	expect(game.fact('raining')).toBe(true);
	until(game, 'rain.stopped', 131);
	expect(game.fact('raining')).toBe(false);
});

test('a long absence does not end in rain', () => {
	const game = silentGame();
	game.returnAfter(86_400);
	expect(game.fact('raining')).toBe(false);
});
