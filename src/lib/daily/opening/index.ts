import * as v from 'valibot';
import type { Facts } from '../../kernel/facts';
import { byName, condition, factValue, type DataSchemas } from '../../kernel/schema';
import type { DailyContext } from '../context';
import { nextStep, STEPS } from './next-step';

export const data = {
	visit: (idIn) =>
		v.strictObject({
			supposing: byName(factValue),
			brings: v.array(v.strictObject({ item: idIn('items'), when: v.optional(condition) }))
		})
} satisfies DataSchemas;

export const facts = {
	next_step: {
		about: 'What the story needs next, once the woodcutter has had a night’s rest.',
		kind: STEPS,
		read: (ctx) => nextStep(ctx).kind
	}
} as const satisfies Facts<DailyContext>;
