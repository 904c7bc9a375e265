import * as v from 'valibot';
import { defineState } from '../../kernel/mechanic';
import { byName, names } from '../../kernel/schema';

export const HOWS = ['good', 'middling', 'hard'] as const;
export type How = (typeof HOWS)[number];

const common = {
	/** The calendar's stamp of the day on which it was written. */
	stamp: v.number(),
	/** The player's own. No fact or event may carry them: that is what keeps them from packs. */
	words: v.optional(v.string()),
	/** The ids of the lines that were said about it, by storylet, so that striking it out finds them. */
	said: v.optional(byName(names)),
	/** The stamp of the day on which it was brought up, by the event that did so. */
	raised: v.optional(byName(v.number()))
};

const toldDay = v.object({ how: v.picklist(HOWS), ...common });
/** `date` is in days since 1970. */
const markedDay = v.object({ date: v.number(), ...common });

export type ToldDay = v.InferOutput<typeof toldDay>;
export type MarkedDay = v.InferOutput<typeof markedDay>;
export type DiaryEntry = ToldDay | MarkedDay;

export const state = defineState(
	{
		/** The days that the player has told of or marked, in the order written. A key is struck out as a note's is. */
		diary: v.optional(byName(v.union([toldDay, markedDay])))
	},
	() => ({})
);
