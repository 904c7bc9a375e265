import * as v from 'valibot';
import { defineState } from '../../kernel/mechanic';
import { byName } from '../../kernel/schema';

const skill = v.object({
	theoretical: v.number(),
	/** As it stood at the last use; forgetting is worked out from then. */
	practical: v.number(),
	usedAt: v.number(),
	/** The charge at the last use. */
	charge: v.number(),
	uses: v.number()
});

export const state = defineState({ skills: byName(skill) }, () => ({ skills: {} }));
