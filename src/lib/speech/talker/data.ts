import * as v from 'valibot';
import { count, positive, text, type DataSchemas } from '../../kernel/schema';

export const data = {
	speech: () =>
		v.strictObject({
			line: v.strictObject({
				seconds: positive,
				maxSeconds: positive,
				lettersPerSecond: positive,
				maxLetters: count
			}),
			beastNoises: v.record(v.string(), v.pipe(v.array(text), v.nonEmpty()))
		})
} satisfies DataSchemas;
