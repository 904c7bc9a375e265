import { dateAt, DAY_SECONDS, daysUntil, SEASONS } from '../../kernel/calendar/dates';
import { dateOfStamp } from '../../kernel/calendar/stamps';
import type { DailyContext } from '../context';
import type { Stage, Thread } from './data';

// Threads reckon in dates, as days since 1970. Each comes from a stamp, so a wrong date is put right with the counts.

export function today(ctx: DailyContext): number {
	return dateOfStamp(ctx, ctx.calendar.dates.length - 1);
}

/** The date from which this game has had threads. */
export function joinedOn(ctx: DailyContext): number {
	return dateOfStamp(ctx, ctx.daily.threadsFrom ?? 0);
}

/** The first date from this one on that is the stage's day of the month, and from there, its weekday. */
export function onItsDay(from: number, { dayOfMonth, weekday }: Partial<Stage> = {}): number {
	let date = from;
	while (dayOfMonth && dateAt(date * DAY_SECONDS).day !== dayOfMonth) date++;
	while (weekday && dateAt(date * DAY_SECONDS).weekday !== weekday) date++;
	return date;
}

/** The first date from this one on that is that day of the year. */
export function onDate(ctx: DailyContext, from: number, date: NonNullable<Thread['date']>): number {
	const { season, month = 1, day } = date;
	if (!season) return from + daysUntil({ month, day }, dateAt(from * DAY_SECONDS));
	const first = { day: 1, month: ((SEASONS.indexOf(season) * 3 + (ctx.calendar.south ? 8 : 2)) % 12) + 1 };
	return from + daysUntil(first, dateAt((from - day + 1) * DAY_SECONDS));
}
