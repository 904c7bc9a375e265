import { expect, it } from 'vitest';
import { Game } from '../../src/lib/game/game';
import { parseLocalTime } from '../../src/lib/kernel/calendar/dates';
import { ofType } from '../support/game';
import { shipped } from './shipped';

it.each([
	[30, 12, 0, /Happy birthday/],
	[31, 12, 1, /tomorrow/],
	[2, 1, 3, /^Three days off/],
	[20, 1, 21, /three clear weeks/],
	[29, 2, 61, /eight clear weeks/],
	[1, 7, 184, /Pencilled in|several months|first night/],
	[29, 12, 365, /only just been/]
])('on 30 December 2027, a birthday on %i/%i is %i days off, and she says so', (day, month, days, reply) => {
	const game = Game.create(shipped, { seed: 1, now: parseLocalTime('2027-12-30') });
	const events = [...game.command({ do: 'set_birthday', day, month }), ...game.advance(20)];
	const said = ofType(events, 'speech').filter(({ storylet }) => storylet.includes('birthday'));
	expect(game.fact('days_to_birthday')).toBe(days);
	expect(said.map(({ text }) => text).join(' ')).toMatch(reply);
});
