import * as v from 'valibot';
import { count, text, type DataSchemas } from '../../kernel/schema';

export const data = {
	speech: () =>
		v.strictObject({
			unnamed: text,
			maxNameLength: count
		})
} satisfies DataSchemas;
