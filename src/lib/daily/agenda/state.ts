import * as v from 'valibot';
import { defineState } from '../../kernel/mechanic';

/** What follows the greeting in a day's visit, in order. */
export const BEATS = ['recap', 'question', 'callback', 'closing'] as const;
export type VisitBeat = (typeof BEATS)[number];

const agenda = v.object({
	left: v.array(v.picklist(BEATS)),
	/** When the visit began, in the player's own time. Left out on a first day with no opening, when nothing falls due by the clock. */
	begunAt: v.optional(v.number()),
	/** The day's one real thing has been done. */
	fulfilled: v.boolean()
});

export const state = defineState({ agenda }, () => ({
	agenda: { left: ['closing' as const], fulfilled: false }
}));
