import * as v from 'valibot';
import { positive, type DataSchemas } from '../../kernel/schema';

export const data = {
	speech: () => v.strictObject({ taleTickSeconds: positive })
} satisfies DataSchemas;
