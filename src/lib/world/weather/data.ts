import * as v from 'valibot';
import { span, type DataSchemas } from '../../kernel/schema';

export const data = {
	valley: () => v.strictObject({ rain: v.strictObject({ firstAfter: span, lasts: span, gap: span }) })
} satisfies DataSchemas;
