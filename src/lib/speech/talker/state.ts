import * as v from 'valibot';
import { defineState } from '../../kernel/mechanic';
import { byName, names } from '../../kernel/schema';
import { wordingEntries } from '../../story/text/wording';
import { lineRecord } from '../keepsakes/record';

export const spokenLine = v.object({
	...v.entriesFromList(['speaker', 'storylet', 'line', 'actor', 'mood', 'voice', 'colour'], v.string()),
	...wordingEntries,
	duration: v.number(),
	animated: v.boolean(),
	private: v.boolean(),
	echo: v.number(),
	record: v.optional(lineRecord)
});
export type SpokenLine = v.InferOutput<typeof spokenLine>;

const scriptLine = v.object({ ...v.partial(v.omit(spokenLine, ['actor'])).entries, text: v.string() });

/** A line to be said. Whatever it leaves out comes from the talker's entry in the cast. */
export type ScriptLine = v.InferOutput<typeof scriptLine>;

const talker = v.object({
	/** Why they are keeping quiet; they speak again once every source has let go. */
	ignoring: names,
	/** What is in their bubble now. */
	line: v.optional(spokenLine),
	script: v.array(scriptLine),
	/** A play timer, started `wait` seconds after the last line. */
	then: v.optional(v.object({ timer: v.string(), wait: v.number() }))
});
export type Talker = v.InferOutput<typeof talker>;

export const state = defineState({ talkers: byName(talker) }, () => ({ talkers: {} }));
