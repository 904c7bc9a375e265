import * as v from 'valibot';
import { defineState } from '../../kernel/mechanic';
import { byName, names } from '../../kernel/schema';

/** From worst to best. */
export const VERDICTS = ['flop', 'mixed', 'hit', 'triumph'] as const;
export type Verdict = (typeof VERDICTS)[number];

/** The parts of a production that are told, besides its scenes. */
// prettier-ignore
export const STEPS = [
	'found', 'cast', 'revive', 'minds', 'job', 'rehearsal', 'trouble', 'meanwhile', 'verdict', 'mend'
] as const;
export type Step = (typeof STEPS)[number];

const run = v.object({
	play: v.string(),
	/** Who was given the contested role. */
	star: v.optional(v.string()),
	told: names,
	/** The way in which each job was done. */
	made: byName(v.string()),
	/** What the notice will say, and what each counts towards the verdict. */
	remarks: v.array(v.object({ points: v.number(), text: v.string() })),
	/** Set when the last scene has been played, with the calendar's stamp of that day. */
	opened: v.optional(v.object({ verdict: v.picklist(VERDICTS), stamp: v.number() }))
});

export type Run = v.InferOutput<typeof run>;

const theatre = v.object({
	/** The scripts that have been found. */
	found: names,
	current: v.optional(run),
	past: v.array(run),
	/** Takings that have not been spent. */
	purses: v.number(),
	mended: names,
	/** The way in which each job of the main story was done. */
	handiwork: byName(v.string()),
	/** The calendar's stamp of the day of the last step. */
	steppedOn: v.optional(v.number()),
	/** When this visit began, in the player's own time. */
	cameAt: v.number()
});

export const state = defineState({ theatre }, () => ({
	theatre: { found: [], past: [], purses: 0, mended: [], handiwork: {}, cameAt: 0 }
}));
