import * as v from 'valibot';
import { factValue, names } from '../kernel/schema';
import { savedLasting } from './lasting';
import type { Storylet } from './storylet';
import type { Tag } from './tags';
import type { Span } from './text/bubbles';
import type { Wording } from './text/wording';

export const savedProgress = v.object({
	storylet: v.string(),
	hash: v.string(),
	seed: v.number(),
	/** The knot or stitch where a rehearsal began, in place of the storylet's own. */
	from: v.optional(v.string()),
	/** Of a `lasting` storylet: what had been kept when this telling began. */
	lasting: v.optional(savedLasting),
	/** How many lines and choices have been taken from ink. */
	beats: v.number(),
	/** Of paragraphs cut into bubbles: the further bubbles taken so far, and those left of the last line. */
	bubbles: v.optional(v.object({ extra: v.number(), left: v.number() })),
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

export interface Option extends Wording {
	tags: Tag[];
	/** With its markup, which is part of what names it. */
	written: string;
}

/** A whole line of ink, of which this beat says the `spans`, a bubble each. */
export interface LineBeat extends Option {
	kind: 'line';
	spans: Span[];
	/** If those are not all the line's: the first one's place among them, and how many there are. */
	part?: [number, number];
}

/** Options and the end have the tags that stood on lines of their own just before them. */
export type Beat =
	LineBeat | { kind: 'choices'; options: Option[]; tags: Tag[] } | { kind: 'end'; tags: Tag[] };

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
		...(earlier?.lasting && { lasting: earlier.lasting }),
		beats: 0,
		choices: [],
		answers: [],
		trace: '',
		granted: [],
		prepaid: earlier ? [...earlier.granted, ...earlier.prepaid] : []
	};
}

/** How many bubbles and choices a telling has come through. */
export function beatsTaken({ beats, bubbles }: Progress): number {
	return beats + (bubbles?.extra ?? 0);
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
