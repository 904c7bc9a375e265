// What the journal keeps of a line besides its words, so that the book can show it and a note can be erased.
import * as v from 'valibot';
import { mark, names } from '../../kernel/schema';
import type { Wording } from '../../story/text/wording';

export const recordEntries = {
	/** The id of the line, or of the option chosen. */
	line: v.optional(v.string()),
	/** What was filled into each of its placeholders, in order. */
	values: v.optional(names),
	/** Of a paragraph: which bubble this is, from 0, and of how many. */
	part: v.optional(v.tuple([v.number(), v.number()])),
	/** It came out as a beast's noises. */
	noises: mark,
	/** It is the first of its telling. */
	opens: mark,
	/** The notes, or the birthday, that its telling had read by then: `noted.KEY` or `birthday`. */
	about: v.optional(names)
};

export const lineRecord = v.object(recordEntries);
export type LineRecord = v.InferOutput<typeof lineRecord>;

/** A line of a page of the book. */
export interface WrittenLine extends Wording, LineRecord {
	/** A cast id or a role. */
	speaker: string;
	name: string;
	/** It was the player's choice. */
	chosen?: true;
}

/** The `record` field of an event, which is for the journal and is no part of a transcript. */
export interface EventRecord extends LineRecord {
	/** Of `chose`. */
	storylet?: string;
}

export function recordOf(event: object): EventRecord {
	return (event as { record?: EventRecord }).record ?? {};
}

export function withoutRecord<Event extends object>(event: Event): Event {
	const { record, ...rest } = event as Event & { record?: EventRecord };
	return record ? (rest as Event) : event;
}
