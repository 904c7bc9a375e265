import * as v from 'valibot';
import { defineState } from '../../kernel/mechanic';
import { byName, names } from '../../kernel/schema';

const stage = v.object({
	/** Monologues begun since the whole pool was last spent. */
	used: names,
	/** The last scene performed of each play. */
	plays: byName(v.object({ act: v.number(), scene: v.number(), performed: v.number() })),
	/** Scenes that ended before the file with their notices had arrived. */
	noticesDue: v.optional(names)
});

export const state = defineState({ stage }, () => ({ stage: { used: [], plays: {} } }));
