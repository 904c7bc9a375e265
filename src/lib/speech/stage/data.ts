import * as v from 'valibot';
import { text, type DataSchemas } from '../../kernel/schema';

export const data = {
	speech: (idIn) =>
		v.strictObject({
			costumes: v.record(v.string(), idIn('items')),
			mannequin: idIn('items'),
			mannequinRoles: v.array(text),
			usualCast: v.record(v.string(), idIn('cast'))
		})
} satisfies DataSchemas;
