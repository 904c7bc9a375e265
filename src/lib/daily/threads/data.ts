import * as v from 'valibot';
import { daysInMonth, SEASONS, WEEKDAYS } from '../../kernel/calendar/dates';
import { amount, condition, count, finite, flag, positive, text } from '../../kernel/schema';
import type { DataSchemas } from '../../kernel/schema';

const LEAP_YEAR = 2028;
const SHORTEST_MONTH = 28;
const SHORTEST_SEASON = 90;
/** A dated thread must be over before it comes round again. */
const MOST_DAYS_FROM_DATE = 150;

const days = v.pipe(amount, v.integer());

const stage = v.strictObject({
	tells: v.pipe(
		v.union([text, v.pipe(v.array(text), v.nonEmpty())], 'Give a storylet’s id, or a list of them'),
		v.transform((ids) => [ids].flat())
	),
	call: v.optional(text),
	after: v.optional(days),
	weekday: v.optional(v.picklist(WEEKDAYS)),
	dayOfMonth: v.optional(v.pipe(count, v.maxValue(SHORTEST_MONTH))),
	before: v.optional(
		v.pipe(finite, v.integer(), v.minValue(-MOST_DAYS_FROM_DATE), v.maxValue(MOST_DAYS_FROM_DATE))
	),
	needs: v.optional(condition),
	asks: v.optional(text),
	festival: v.optional(text)
});

const date = v.pipe(
	v.strictObject({
		season: v.optional(v.picklist(SEASONS)),
		month: v.optional(v.pipe(count, v.maxValue(12))),
		day: count
	}),
	v.check(({ season, month }) => !season !== !month, 'a date has either a season or a month'),
	v.check(
		({ month, day }) => day <= (month ? daysInMonth(month, LEAP_YEAR) : SHORTEST_SEASON),
		`there is no such day. A season’s days run to ${SHORTEST_SEASON}`
	)
);

const threadSchema = v.strictObject({
	title: text,
	when: v.optional(condition),
	until: v.optional(condition),
	week: v.optional(count, 1),
	aside: flag,
	kept: flag,
	date: v.optional(date),
	stages: v.pipe(v.array(stage), v.nonEmpty('a thread needs at least one stage'))
});

export type Thread = v.InferOutput<typeof threadSchema>;
export type Stage = Thread['stages'][number];

export const data = {
	threads: () => v.record(v.string(), threadSchema),
	year: (idIn) =>
		v.strictObject({
			successor: v.strictObject({ who: idIn('cast'), when: condition }),
			budget: v.strictObject({
				openings: v.array(v.strictObject({ alive: count, daysApart: days })),
				stalledAfter: days,
				longestLull: count
			}),
			stagesADay: count,
			slightPresent: count,
			lookSeconds: positive,
			datedWaits: days
		})
} satisfies DataSchemas;
