import * as v from 'valibot';
import { span, type DataSchemas } from '../../kernel/schema';

export const data = {
	speech: () =>
		v.strictObject({
			idleSeconds: span,
			afterReactingSeconds: span
		})
} satisfies DataSchemas;
