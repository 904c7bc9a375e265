import * as v from 'valibot';
import type { Command } from '../../kernel/commands';
import { condition, count, text, type DataSchemas, type IdIn } from '../../kernel/schema';

/** The theatre words these hints itself, from its jobs and productions. */
const SOURCES = ['beast_job', 'needed_job', 'spare_job', 'company', 'company_break'] as const;
export type HintSource = (typeof SOURCES)[number];

function goal(idIn: IdIn) {
	return v.strictObject({
		at: v.optional(idIn('places')),
		have: v.optional(idIn('items')),
		count: v.optional(count),
		talk: v.optional(idIn('cast')),
		do: v.optional(text),
		itemId: v.optional(idIn('items')),
		wait: v.optional(v.literal(true))
	});
}

export interface Hint {
	id: string;
	text: string;
	/** `command` is for one with more arguments than `do` can give. */
	goal: v.InferOutput<ReturnType<typeof goal>> & { command?: Command };
}

export const data = {
	hints: (idIn) =>
		v.optional(
			v.array(
				v.union([
					v.strictObject({ id: text, when: v.optional(condition), text, goal: goal(idIn) }),
					v.strictObject({ from: v.picklist(SOURCES), when: v.optional(condition) })
				])
			),
			[]
		)
} satisfies DataSchemas;
