import * as v from 'valibot';
import { SEASONS } from '../../kernel/calendar/dates';
import { condition, count, text, type DataSchemas } from '../../kernel/schema';

/** The twelve months by season, so that they hold in either hemisphere. */
export const MONTHS = SEASONS.flatMap((season) =>
	['early', 'mid', 'late'].map((part) => `${part} ${season}`)
);

const month = v.picklist(MONTHS);

export const data = {
	visitors: (idIn) =>
		v.record(
			v.string(),
			v.strictObject({
				name: text,
				/** What the almanac says while its page is blank, and once it is not. */
				clue: text,
				about: v.optional(text),
				/** It comes for any of these. The clue should point to the first. */
				likes: v.pipe(v.array(idIn('items')), v.nonEmpty('name at least one item')),
				/** The first and the last month in which it is about. */
				months: v.optional(v.strictTuple([month, month])),
				/** `phase` and `raining` are as they were when the thing was put out. */
				when: v.optional(condition),
				/** The member of the cast whose lines are this visitor's. */
				speaks: v.optional(idIn('cast'))
			})
		),
	camp: () => v.strictObject({ laterMeetingAfterDays: count })
} satisfies DataSchemas;
