import { expect, test } from 'vitest';
import { ofType, silentGame } from '../../../../tests/support/game';
import { setTime } from '../../game/arrange';

test('a day is 300 seconds of day, 120 of dusk and 60 of night', () => {
	const game = silentGame();
	const changes = ofType(game.advance(480), 'phase.changed').map(({ t, to }) => [t, to]);
	expect(changes).toEqual([
		[300, 'dusk'],
		[420, 'night'],
		[480, 'day']
	]);
	expect(game.fact('day')).toBe(2);
});

test('the moon is full on night 11, then every 20 days', () => {
	const game = silentGame();
	const full = [];
	for (let day = 1; day <= 52; day++) {
		game.act((ctx) => setTime(ctx, { day, phase: 'dusk' }));
		expect(game.fact('full_moon')).toBe(false);
		game.act((ctx) => setTime(ctx, { phase: 'night' }));
		if (game.fact('full_moon')) full.push(day);
	}
	expect(full).toEqual([11, 31, 51]);
});

test('a pause holds the survival clock', () => {
	const game = silentGame();
	game.pause(true);
	game.advance(400);
	expect(game.facts()).toMatchObject({ phase: 'day', hunger: 150 });
});

test('an absence counts for at most three days, and the axe is told its real length', () => {
	const game = silentGame();
	const [returned] = ofType(game.returnAfter(9 * 86_400), 'player.returned');
	expect(returned).toMatchObject({ seconds: 777_600, hours: 216, days: 9 });
	expect(game.fact('day')).toBe(4);
});

test('a clock set back counts as no time', () => {
	const game = silentGame();
	const before = game.save();
	expect(game.returnAfter(-5000)).toEqual([]);
	const { clock, character, world } = before;
	expect(game.save()).toMatchObject({ clock, character, world });
});
