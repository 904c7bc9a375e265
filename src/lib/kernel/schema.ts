import * as v from 'valibot';
import { ConditionError, parseCondition } from './conditions';
import type { Table } from './values';

// Schemas check data files when the game is built. Rules import only their types.

/** Makes the schema of an id that must exist in another data file. */
export type IdIn = (table: Table) => v.GenericSchema<string>;

/** A layer's schemas, by the name of the file in `content/data/`. */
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

export const kernelSchemas = {
	time: () =>
		v.strictObject({
			phaseSeconds: v.strictObject({ day: count, dusk: count, night: count }),
			firstFullMoon: count,
			moonDays: count,
			absenceDays: amount
		}),
	rejections: () => v.record(v.string(), text)
} satisfies DataSchemas;
