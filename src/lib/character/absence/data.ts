import * as v from 'valibot';
import { amount, type DataSchemas } from '../../kernel/schema';

export const data = {
	character: () => v.strictObject({ absence: v.strictObject({ spares: v.pipe(amount, v.maxValue(100)) }) })
} satisfies DataSchemas;
