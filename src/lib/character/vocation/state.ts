import * as v from 'valibot';
import { defineState } from '../../kernel/mechanic';
import { byName, names } from '../../kernel/schema';

const vocation = v.object({
	recommended: names,
	/** The skill in each filled slot, by its index. */
	slots: byName(v.string()),
	/** The perk chosen at each fork that has opened, by `SKILL.RANK`; empty until it is chosen. */
	forks: byName(v.string()),
	class: v.nullable(v.string()),
	/** The classes or evolutions on offer. */
	offer: names
});

export const state = defineState({ vocation }, () => ({
	vocation: { recommended: [], slots: {}, forks: {}, class: null, offer: [] }
}));
