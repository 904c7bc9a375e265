import * as v from 'valibot';
import { factValue, names } from '../kernel/schema';
import type { Storylet } from './storylet';
import type { Tag } from './tags';

export const savedProgress = v.object({
	storylet: v.string(),
	hash: v.string(),
	seed: v.number(),
	/** How many beats have been taken. */
	beats: v.number(),
	choices: v.array(v.number()),
	/** Each answer from the game that differed from the last to the same question, by the question's number. */
	answers: v.array(v.tuple([v.number(), factValue])),
	/** A hash of every line and menu so far, which shows an edit to anything that the knot leads to. */
	trace: v.string(),
	/** The rewards handed out by this attempt, and those of earlier attempts that it has yet to pass. */
	granted: names,
	prepaid: names
});

/**
 * How far one telling has got. ink's own saved state plays wrong branches after an edit, so it is never
 * stored: the telling is played again, silently, from this record.
 */
export type Progress = v.InferOutput<typeof savedProgress>;

export interface Option {
	text: string;
	tags: Tag[];
}

export type Beat = ({ kind: 'line' } & Option) | { kind: 'choices'; options: Option[] } | { kind: 'end' };

/** A fault in a story file, found while it plays. */
export class StoryError extends Error {
	override name = 'StoryError';
}

/** Progress at a storylet's start. After an `earlier` attempt, nothing that it granted is granted again. */
export function startProgress(storylet: Storylet, seed: number, earlier?: Progress): Progress {
	return {
		storylet: storylet.id,
		hash: storylet.hash,
		seed,
		beats: 0,
		choices: [],
		answers: [],
		trace: '',
		granted: [],
		prepaid: earlier ? [...earlier.granted, ...earlier.prepaid] : []
	};
}

export function copyProgress(progress: Progress): Progress {
	const { choices, answers, granted, prepaid } = progress;
	return {
		...progress,
		choices: [...choices],
		answers: [...answers],
		granted: [...granted],
		prepaid: [...prepaid]
	};
}
