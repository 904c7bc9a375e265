import * as v from 'valibot';
import { ConditionError, parseCondition } from './conditions';
import type { Table } from './values';

// The pieces that schemas of data files and of saved state are made from.

/** Makes the schema of an id that must exist in another data file. */
export type IdIn = (table: Table) => v.GenericSchema<string>;

/** Schemas by the name of their file in `content/data/`. Mechanics that share a file each give their own sections. */
export type DataSchemas = Record<string, (idIn: IdIn) => v.GenericSchema>;

export type DataOf<Schemas extends DataSchemas> = {
	[File in keyof Schemas]: v.InferOutput<ReturnType<Schemas[File]>>;
};

export const finite = v.pipe(v.number(), v.finite());
export const amount = v.pipe(finite, v.minValue(0));
export const positive = v.pipe(finite, v.gtValue(0));
export const count = v.pipe(positive, v.integer());
export const fraction = v.pipe(amount, v.maxValue(1));
export const text = v.pipe(v.string(), v.trim(), v.nonEmpty());

/** The clauses of a `when`, parsed. */
export const condition = v.pipe(
	v.string(),
	v.rawTransform(({ dataset, addIssue, NEVER }) => {
		try {
			return parseCondition(dataset.value);
		} catch (error) {
			if (!(error instanceof ConditionError)) throw error;
			addIssue({ message: error.message });
			return NEVER;
		}
	})
);

/** What a fact or a field of an event can hold. */
export const factValue = v.union([v.string(), v.number(), v.boolean()]);

/** A saved table of one kind of thing, by name. */
export function byName<Entry extends v.GenericSchema>(
	entry: Entry
): v.RecordSchema<v.StringSchema<undefined>, Entry, undefined> {
	return v.record(v.string(), entry);
}

export const names = v.array(v.string());
export const numbersByName = byName(v.number());
export const texts = v.pipe(v.array(text), v.nonEmpty());
export const span = v.strictTuple([positive, positive]);
/** False unless it is written. */
export const flag = v.optional(v.boolean(), false);
/** Either `true` or left out. */
export const mark = v.optional(v.literal(true));

/** An object with one entry for each of these words. */
export function each<const Keys extends readonly string[], Schema extends v.GenericSchema>(
	keys: Keys,
	schema: Schema
): v.StrictObjectSchema<{ [Key in Keys[number]]: Schema }, undefined> {
	return v.strictObject(v.entriesFromList(keys, schema));
}

/** A table that must keep the ids that the rules rely on. */
export function tableWith<Entry extends v.GenericSchema>(
	ids: readonly string[],
	entry: Entry
): v.GenericSchema<unknown, Record<string, v.InferOutput<Entry>>> {
	return v.pipe(
		v.record(v.string(), entry),
		v.check((table) => ids.every((id) => id in table), `the game needs ${ids.join(', ')} to be here`)
	);
}
