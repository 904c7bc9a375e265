import type { Context } from '../context';
import type { System } from '../system';
import { DAY_SECONDS, realDayAt } from './dates';
import { dayCounts } from './day-counts';

const TIMER = 'calendar.turns';
/** A wrong date that is this many visits old has its own visit when it really comes. */
const WRONG_DATES_KEPT = 30;

/** The player's wall clock. It moves on with the play clock, until the game is told otherwise. */
export function localTime({ calendar, clock }: Context): number {
	return calendar.origin + clock.play;
}

/** Sets the wall clock. True if that begins a visit, which `announceVisit` is then to tell. */
export function setLocalTime(ctx: Context, now: number): boolean {
	const { calendar, clock, data } = ctx;
	const { dayTurnsAt } = data.time.real;
	const today = realDayAt(now, dayTurnsAt);
	calendar.origin = now - clock.play;
	calendar.today = today;
	ctx.playTimers.restart(TIMER, (today + 1) * DAY_SECONDS + dayTurnsAt * 3600 - now);
	const before = calendar.dates;
	const latest = before.at(-1) ?? today;
	// One day back is a journey west, not a wrong date.
	if (today === latest || today === latest - 1) return false;
	calendar.dates = [...before, today];
	const { days, trusted } = dayCounts(calendar.dates);
	const repeated = before.some(
		(date, index) => date === today && (trusted.has(index) || index >= before.length - WRONG_DATES_KEPT)
	);
	if (repeated || (today < latest && !trusted.has(before.length))) return false;
	const count = days.at(-1) ?? 0;
	calendar.daysAway = count - (days.findLast((day) => day < count) ?? count - 1);
	return true;
}

export function announceVisit(ctx: Context): void {
	ctx.emit({ type: 'visit.started', days_away: ctx.calendar.daysAway });
}

/** The day may have turned while the player was here. */
function followLocalTime(ctx: Context): void {
	if (setLocalTime(ctx, localTime(ctx))) announceVisit(ctx);
}

function watchForTomorrow(ctx: Context): void {
	if (ctx.playTimers.remaining(TIMER) === undefined) followLocalTime(ctx);
}

export const visitSystem: System<Context> = {
	started: watchForTomorrow,
	loaded: watchForTomorrow,
	timers: { [TIMER]: followLocalTime }
};
