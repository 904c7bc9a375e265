import { daysSince } from '../../kernel/calendar/stamps';
import type { EventDefinitions } from '../../kernel/events';
import type { Facts } from '../../kernel/facts';
import type { DailyContext } from '../context';
import { ringSystem } from './rings';
import { growthSystem, hasMark, isHaftDue, plant } from './tree';

export { data } from './data';
export { state } from './state';

export const events = {
	'tree.planted': { about: 'The player plants their tree.', fields: { sapling: 'trees' } },
	'tree.changed': {
		about:
			'The player’s tree looks different: it is a week older, the season has turned, or it has been tended.',
		fields: { difference: ['grew', 'season', 'tended'], week: 'number' }
	},
	'ring.laid': {
		about: 'The first visit of a month, which has finished a ring of the player’s tree.',
		fields: { rings: 'number' }
	}
} as const satisfies EventDefinitions;

export const commands = { plant };

export const facts = {
	tree_planted: {
		about: 'The player has planted their tree.',
		kind: 'boolean',
		read: ({ daily }) => daily.tree !== undefined
	},
	tree_name: {
		about: 'The name that the player gave it; empty until then.',
		kind: 'text',
		read: ({ daily }) => daily.tree?.name ?? ''
	},
	tree_kind: { about: 'Its kind.', kind: 'trees', read: ({ daily }) => daily.tree?.kind ?? '' },
	tree_days: {
		about: 'Real days since it was planted; -1 until then.',
		kind: 'number',
		range: [-1, Infinity],
		read: (ctx): number => (ctx.daily.tree ? daysSince(ctx, ctx.daily.tree.stamp) : -1)
	},
	tree_has: {
		about: 'It shows a mark that `tend_tree` gave it.',
		kind: 'boolean',
		key: 'text',
		read: hasMark
	},
	tree_haft_due: {
		about: 'The anniversary has come on which a branch of it becomes the companion’s haft.',
		kind: 'boolean',
		read: isHaftDue
	}
} as const satisfies Facts<DailyContext>;

export const systems = [growthSystem, ringSystem];
