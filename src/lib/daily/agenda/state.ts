import * as v from 'valibot';
import { defineState } from '../../kernel/mechanic';
import { mark } from '../../kernel/schema';

/** What follows the greeting in a day's visit, in order. */
export const BEATS = ['recap', 'question', 'callback', 'closing'] as const;
const ALL_BEATS = [...BEATS, 'second_visit'] as const;
export type VisitBeat = (typeof ALL_BEATS)[number];

const agenda = v.object({
	left: v.array(v.picklist(ALL_BEATS)),
	/** When the visit began, in the player's own time. Left out on a first day with no opening, when nothing falls due by the clock. */
	begunAt: v.optional(v.number()),
	/** The day's one real thing has been done. */
	fulfilled: v.boolean(),
	/** The player has come back for a second visit today. */
	cameAgain: mark
});

export const state = defineState({ agenda }, () => ({
	agenda: { left: ['closing' as const], fulfilled: false }
}));
