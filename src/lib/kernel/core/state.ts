import * as v from 'valibot';
import { defineState } from '../mechanic';
import { seedRandom } from '../random';
import { byName, factValue, names, numbersByName } from '../schema';

const options = v.object({
	/** Hunger alone cannot kill. */
	gentle: v.boolean(),
	chattiness: v.picklist(['quiet', 'normal', 'chatty']),
	/** Multiplies how long a line stays up. */
	readingTime: v.number(),
	/** With the house lights down, a line stays until it is hurried. */
	tapToGoOn: v.boolean()
});

/** The player's settings that change the game itself, and so are saved with it. */
export type Options = v.InferOutput<typeof options>;

export const DEFAULT_OPTIONS: Readonly<Options> = {
	gentle: false,
	chattiness: 'normal',
	readingTime: 1,
	tapToGoOn: false
};

const clock = v.object({
	/** Seconds played. It runs through choices and cutscenes, but not through an absence. */
	play: v.number(),
	/** The survival clock, which the calendar follows. It can be held, and an absence adds to it. */
	world: v.number(),
	/** Time that was offered but does not yet make a whole tick, in microseconds. */
	spare: v.number(),
	/** Who is holding the survival clock. */
	holds: names
});
export type Clock = v.InferOutput<typeof clock>;

const timer = v.object({
	/** Names the handler that runs when the timer is due. */
	name: v.string(),
	due: v.number(),
	/** Tells apart timers of one name, and is passed to the handler. */
	key: v.string(),
	payload: v.optional(byName(factValue)),
	/** Seconds between firings, for an interval. */
	every: v.optional(v.number())
});
export type Timer = v.InferOutput<typeof timer>;

const generator = v.pipe(v.array(v.number()), v.length(4));

export const state = defineState(
	{
		seed: v.number(),
		options,
		clock,
		timers: v.array(timer),
		playTimers: v.array(timer),
		random: generator,
		storyRandom: generator,
		entities: numbersByName
	},
	(_, seed) => ({
		seed,
		options: { ...DEFAULT_OPTIONS },
		clock: { play: 0, world: 0, spare: 0, holds: [] },
		timers: [],
		playTimers: [],
		random: seedRandom(seed, 1),
		storyRandom: seedRandom(seed, 2),
		entities: {}
	})
);
