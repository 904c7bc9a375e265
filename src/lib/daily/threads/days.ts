import { dateAt, DAY_SECONDS, daysUntil, SEASONS, WEEKDAYS } from '../../kernel/calendar/dates';
import { dateOfStamp } from '../../kernel/calendar/stamps';
import type { DailyContext } from '../context';
import type { Stage, Thread } from './data';

// Threads reckon in dates, as days since 1970. Each comes from a stamp, so a wrong date is put right with the counts.

export function today(ctx: DailyContext): number {
	return dateOfStamp(ctx, ctx.calendar.dates.length - 1);
}

/** The first date from this one on that is that weekday. */
export function onWeekday(from: number, weekday: Stage['weekday']): number {
	if (!weekday) return from;
	const now = WEEKDAYS.indexOf(dateAt(from * DAY_SECONDS).weekday);
	return from + ((WEEKDAYS.indexOf(weekday) - now + 7) % 7);
}

/** The first date from this one on that is that day of the year. */
export function onDate(ctx: DailyContext, from: number, date: NonNullable<Thread['date']>): number {
	const { season, month = 1, day } = date;
	if (!season) return from + daysUntil({ month, day }, dateAt(from * DAY_SECONDS));
	const first = { day: 1, month: ((SEASONS.indexOf(season) * 3 + (ctx.calendar.south ? 8 : 2)) % 12) + 1 };
	return from + daysUntil(first, dateAt((from - day + 1) * DAY_SECONDS));
}
