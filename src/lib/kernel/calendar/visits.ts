import type { Context } from '../context';
import type { System } from '../system';
import { DAY_SECONDS, realDayAt } from './dates';

const TIMER = 'calendar.turns';

/** The player's wall clock. It moves on with the play clock, until the game is told otherwise. */
export function localTime({ calendar, clock }: Context): number {
	return calendar.origin + clock.play;
}

/** Sets the wall clock. True if that begins a visit, which `announceVisit` is then to tell. */
export function setLocalTime(ctx: Context, now: number): boolean {
	const { calendar, clock, data } = ctx;
	const { dayTurnsAt } = data.time.real;
	const before = calendar.today;
	const today = realDayAt(now, dayTurnsAt);
	calendar.origin = now - clock.play;
	calendar.today = today;
	ctx.playTimers.restart(TIMER, (today + 1) * DAY_SECONDS + dayTurnsAt * 3600 - now);
	// The dates are kept, not just the latest, so that a clock once set years ahead does not bar every day until then.
	if (today <= before || calendar.visited.includes(today)) return false;
	calendar.daysAway =
		today - calendar.visited.reduce((last, day) => (day < today ? Math.max(last, day) : last), before);
	calendar.elapsed += calendar.daysAway;
	calendar.visited.push(today);
	return true;
}

export function announceVisit(ctx: Context): void {
	ctx.emit({ type: 'visit.started', days_away: ctx.calendar.daysAway });
}

/** The wall clock has moved while the player was here: midnight's passing, daylight saving, a new time zone. */
export function followLocalTime(ctx: Context, now = localTime(ctx)): void {
	if (setLocalTime(ctx, now)) announceVisit(ctx);
}

function watchForTomorrow(ctx: Context): void {
	if (ctx.playTimers.remaining(TIMER) === undefined) followLocalTime(ctx);
}

export const visitSystem: System<Context> = {
	started: watchForTomorrow,
	loaded: watchForTomorrow,
	timers: { [TIMER]: (ctx) => followLocalTime(ctx) }
};
