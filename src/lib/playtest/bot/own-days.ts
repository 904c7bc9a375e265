import { formatDay } from '../../kernel/calendar/dates';
import { HOWS } from '../../speech/diary/state';
import { attempt, type Bot, type Plan } from './plan';

const WORDS = 'Walked to the harbour.';

/** On some visits it says how its day went, and now and then it marks one that is coming. */
export function* speakOfOwnDays(bot: Bot): Plan {
	const { game, random } = bot;
	const { tells, marks, writes, hows, mostDaysAhead } = game.ctx.data.bots.ownDays;
	const words = random.chance(writes) ? WORDS : undefined;
	if (random.chance(marks)) {
		const date = formatDay(game.ctx.calendar.today + random.integer(1, mostDaysAhead));
		return yield* attempt(bot, { do: 'mark_day', date, words });
	}
	if (game.fact('told_today') || !random.chance(tells)) return false;
	return yield* attempt(bot, { do: 'tell_day', how: random.weighted([...HOWS], (how) => hows[how]), words });
}
