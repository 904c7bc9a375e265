import * as v from 'valibot';
import { amount, each, type DataSchemas } from '../../kernel/schema';
import { NEEDS } from '../meters/state';

export const data = {
	character: () =>
		v.strictObject({
			absence: v.strictObject({
				keptAt: each(
					['hunger', 'health', 'stamina', 'mana', 'mightiness', ...NEEDS],
					v.pipe(amount, v.maxValue(100))
				)
			})
		})
} satisfies DataSchemas;
