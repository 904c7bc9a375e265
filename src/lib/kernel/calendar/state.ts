import * as v from 'valibot';
import type { KernelData } from '../context';
import { defineState } from '../mechanic';
import { realDayAt } from './dates';

/** The local time of a game that is told no other: a Tuesday morning in spring, 2027-04-13T10:00. */
export const DEFAULT_NOW = 1_807_610_400;

const calendar = v.object({
	/** The local time at which the play clock would have read 0. */
	origin: v.number(),
	south: v.boolean(),
	/** The real day that it was when the clock was last read, in days since 1970. */
	today: v.number(),
	/** Each real day that the device has shown, in the order shown, wrong ones too. See `day-counts.ts`. */
	dates: v.pipe(v.array(v.number()), v.minLength(1)),
	/** False for a game from before there was a calendar, whose first day here is only that of its last save. */
	firstMeetingKnown: v.boolean(),
	/** From the visit before to this one. */
	daysAway: v.number(),
	birthday: v.optional(v.object({ day: v.number(), month: v.number() }))
});

export type Calendar = v.InferOutput<typeof calendar>;

export function calendarFrom(now: number, dayTurnsAt: number): Calendar {
	const today = realDayAt(now, dayTurnsAt);
	return {
		origin: now,
		south: false,
		today,
		dates: [today],
		firstMeetingKnown: true,
		daysAway: 0
	};
}

export const state = defineState({ calendar }, ({ time }: KernelData) => ({
	calendar: calendarFrom(DEFAULT_NOW, time.real.dayTurnsAt)
}));
