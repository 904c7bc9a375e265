import * as v from 'valibot';
import { amount, byName, condition, flag, text, type DataSchemas } from '../../kernel/schema';
import { PRESENTS } from '../../story/presents';

export const data = {
	ornaments: (idIn) =>
		v.record(
			v.string(),
			v.strictObject({
				name: text,
				/** Where it came from, in a sentence. */
				from: text,
				/** It is this item, and looks like it. */
				item: v.optional(idIn('items')),
				/** The player has it while this holds. */
				when: v.optional(condition),
				/** The picture of a present, or of an item that it is not. */
				shows: v.optional(v.picklist(PRESENTS)),
				looksLike: v.optional(idIn('items')),
				poster: flag
			})
		),
	camp: () => v.strictObject({ places: byName(v.strictObject({ name: text, fromWeek: v.optional(amount) })) })
} satisfies DataSchemas;
