import * as v from 'valibot';
import { defineState } from '../../kernel/mechanic';
import { byName, factValue, mark, names, numbersByName } from '../../kernel/schema';
import { savedProgress } from '../../story/progress';
import { PRIORITIES } from '../../story/storylet';
import { wordingEntries } from '../../story/text/wording';
import { lineRecord } from '../keepsakes/record';
import { spokenLine } from '../talker/state';

export const TELLING_KINDS = [
	'remark',
	'chatter',
	'conversation',
	'tale',
	'monologue',
	'scene',
	'cutscene'
] as const;
export type TellingKind = (typeof TELLING_KINDS)[number];

const fields = byName(factValue);

/** An event's fields, which its storylet can read as facts. */
export type Fields = v.InferOutput<typeof fields>;

const happening = v.object({
	occasion: v.string(),
	fields,
	at: v.number(),
	/** The facts that must still be as they were, for a word about it to be true. */
	backdrop: v.optional(fields),
	/** It happened while the player was away. */
	absent: mark
});

/** An event that storylets may answer. */
export type Happening = v.InferOutput<typeof happening>;

const remark = v.object({ ...happening.entries, storylet: v.string() });

/** A storylet chosen for an event, waiting for its turn. */
export type Remark = v.InferOutput<typeof remark>;

const choice = v.object({
	...wordingEntries,
	/** It asks for the player's name. */
	input: v.boolean(),
	record: v.optional(lineRecord)
});
export type Choice = v.InferOutput<typeof choice>;

const telling = v.object({
	kind: v.picklist(TELLING_KINDS),
	priority: v.picklist(PRIORITIES),
	/** Who says the lines that have no prefix. */
	speaker: v.string(),
	progress: savedProgress,
	fields,
	/** Who could speak when it began. They keep their lines, whatever it changes. */
	voices: names,
	/** The neighbours with a part in it who were there when it began. */
	company: v.optional(names),
	/** The actor of each role. */
	cast: byName(v.string()),
	/** Where it began or was taken up, and in what form. */
	setting: v.object({ node: v.number(), form: v.string(), dead: v.boolean(), danger: mark }),
	startedAt: v.number(),
	/** It has been added to `seen`. */
	counted: v.boolean(),
	/** The last line, which stays in view while a choice waits. */
	prompt: v.optional(
		v.object({ actor: v.string(), speaker: v.string(), ...wordingEntries, record: v.optional(lineRecord) })
	),
	choices: v.optional(v.array(choice)),
	/** That of the event which it answers. */
	backdrop: v.optional(fields),
	/** The latest value of each tag that dresses the picture. */
	scenery: v.optional(byName(v.string())),
	/** The line that was being spoken when it was broken off, which is said again when it is taken up. */
	cutOff: v.optional(spokenLine),
	/** When it had to stop because its speaker or its place was left behind. */
	parkedAt: v.optional(v.number()),
	/** Nothing is left of it but the line being spoken. */
	closing: mark,
	/** Played by hand: the clock is held and nothing interrupts it. */
	forced: mark,
	/** The player put it down, so it is not pressed on them again. */
	setAside: mark,
	/** It is a question that was left unanswered, and has been asked a second time. */
	askedAgain: mark,
	/** The notes, or the birthday, that it has read. */
	about: v.optional(names),
	/** In a scene: for each role, how many of its lines each actor has said. */
	linesSaid: v.optional(byName(numbersByName))
});

/** A storylet being played. */
export type Telling = v.InferOutput<typeof telling>;

export const state = defineState(
	{
		/** The one telling that may speak. */
		floor: v.optional(telling),
		/** A telling that has been chosen, and begins when its file arrives. */
		awaited: v.optional(telling),
		/** Tellings that gave way to something more pressing, and go on by themselves afterwards. */
		paused: v.array(telling),
		/** Tellings that were broken off, which the player can take up again. */
		unfinished: v.array(telling),
		/** Events not yet offered to the storylets. */
		inbox: v.array(happening),
		queue: v.array(remark),
		/** A cutscene was skipped before the story files arrived. */
		skipWanted: v.boolean(),
		/** When the last remark or conversation ended. */
		quietSince: v.optional(v.number()),
		/** After a big moment: until when small talk keeps away, and whether the player has done something since. */
		hush: v.optional(v.object({ until: v.number(), acted: v.boolean() })),
		/** Seconds of play that passed on sleep's fast clock. */
		slept: v.number(),
		/** When each event with a cooldown of its own was last remarked on. */
		remarkedAt: numbersByName
	},
	() => ({ paused: [], unfinished: [], inbox: [], queue: [], skipWanted: false, slept: 0, remarkedAt: {} })
);
