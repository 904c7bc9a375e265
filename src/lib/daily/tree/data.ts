import * as v from 'valibot';
import { byName, count, text, type DataSchemas } from '../../kernel/schema';

/** It is written into a drawing's markup, so nothing else may pass. */
const colour = v.pipe(v.string(), v.regex(/^#[\da-f]{6}$/i, `write it as '#aabbcc', quotes and all`));

const kind = v.strictObject({
	name: text,
	about: v.optional(text),
	habit: v.optional(v.picklist(['spreading', 'upright', 'vase', 'weeping', 'conical']), 'spreading'),
	leaf: v.optional(v.picklist(['round', 'pointed', 'narrow', 'needle']), 'pointed'),
	summer: v.optional(colour, '#4a9a4e'),
	/** An evergreen has none. */
	autumn: v.optional(colour),
	bark: v.optional(colour),
	blossom: v.optional(colour),
	fruit: v.optional(colour)
});

export type TreeKind = v.InferOutput<typeof kind>;

export const data = {
	trees: () => v.record(v.string(), kind),
	growing: () =>
		v.strictObject({
			haftAfterDays: count,
			rehearsalName: text,
			/** What a ring counts, by the name under which the event is remembered. */
			counted: byName(text),
			marks: byName(v.strictObject({ slot: v.optional(text), record: text }))
		})
} satisfies DataSchemas;
