import * as v from 'valibot';
import { count, finite, positive } from '../../kernel/schema';

/** The wordless murmur that goes with a line. */
export const voiceSchema = v.strictObject({
	wave: v.optional(v.picklist(['sine', 'triangle', 'square', 'sawtooth', 'noise']), 'triangle'),
	/** In hertz. */
	pitch: v.optional(positive, 175),
	/** Seconds to a syllable. */
	pace: v.optional(positive, 0.16),
	/** How many semitones the tune wanders over. */
	range: v.optional(count, 4),
	level: v.optional(v.pipe(positive, v.maxValue(1)), 0.34)
});

/** How a member of the cast looks and sounds. */
export const appearanceEntries = {
	voice: v.optional(voiceSchema, {}),
	/** The part of their drawing that a portrait shows: left, top, width and height. Their feet are at 0, 0. */
	portrait: v.optional(v.tuple([finite, finite, positive, positive]), [-50, -100, 100, 100]),
	/** `apart` walks on from the wings to a free mark; `beside` appears at the woodcutter's side. */
	stands: v.optional(v.picklist(['apart', 'beside']), 'apart'),
	/** The whole figure hops while it speaks. */
	hops: v.optional(v.boolean(), false)
};
