import * as v from 'valibot';
import { amount, count, each, fraction, text, type DataOf, type DataSchemas } from '../../kernel/schema';
import { HOWS } from '../../speech/diary/state';

// Both lists are in the order in which the bots draw their chances: a new name goes last.

export const TEMPERAMENTS = ['story', 'diligent', 'careless', 'greedy'] as const;

const PASTIMES = [
	'chop',
	'gather',
	'make',
	'build',
	'explore',
	'hunt',
	'tendFire',
	'train',
	'rummage',
	'improve',
	'settle',
	'talk',
	'visit',
	'trade',
	'tellTale',
	'perform',
	'call',
	'loiter',
	'sleep',
	'leave',
	'mislayAxe',
	'packAxe',
	'sellAxe',
	'tempt',
	'dropSomething',
	'moonbathe',
	'dare',
	'errand',
	'cook',
	'dabble',
	'prowl',
	'bridge',
	'dither',
	'strikeNote'
] as const;

const temperament = v.strictObject({
	/** The chance of doing what the hint on screen asks, each time that it thinks what to do. */
	heed: fraction,
	/** The hunger, in per cent, at which it eats. */
	eatsAt: amount,
	/** How much thirst it puts up with; a little more exhaustion and stress. */
	bears: amount,
	/** The health, in per cent, below which it runs from a fight. */
	fleesAt: amount,
	eatsMonsters: v.boolean(),
	/** The chance of walking out of a tale, a performance or a conversation. */
	walksOut: fraction,
	/** The chance, each time that it thinks what to do, of forgetting its needs for some minutes. */
	forgets: fraction,
	/** The most jobs that it does in a row, and the most seconds that it stands about. */
	stint: count,
	loiters: amount,
	/** It taps through every line and hunts for rewards, trying something new while the best pays less than this a second. */
	hunts: v.optional(amount),
	/** Where it differs from the everyday likes. */
	likes: v.optional(v.record(v.picklist(PASTIMES), amount), {})
});

export const botSchemas = {
	bots: () =>
		v.strictObject({
			worth: each(['trust', 'regard', 'ranks'], amount),
			likes: each(PASTIMES, amount),
			/** Chances at each daily visit, the weight of each answer, and how many days ahead one is marked. */
			ownDays: v.strictObject({
				tells: fraction,
				marks: fraction,
				writes: fraction,
				hows: each(HOWS, amount),
				mostDaysAhead: count
			}),
			temperaments: each(TEMPERAMENTS, temperament),
			idle: v.record(v.string(), text)
		})
} satisfies DataSchemas;

export type BotData = DataOf<typeof botSchemas>;
export type Pastime = (typeof PASTIMES)[number];
export type TemperamentName = (typeof TEMPERAMENTS)[number];
export type Temperament = v.InferOutput<typeof temperament>;
