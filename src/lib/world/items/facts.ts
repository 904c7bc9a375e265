import type { Facts } from '../../kernel/facts';
import type { WorldContext } from '../context';
import { countIn, itemData } from './bag';
import { isFood } from './consume';
import { capacity, load } from './pack';
import { countAtHand } from './stores';

const tally = { kind: 'number', range: [0, Infinity] } as const;

function foodCarried(ctx: WorldContext): number {
	let units = 0;
	for (const [item, count] of Object.entries(ctx.world.pack.stacks)) {
		const data = itemData(ctx, item);
		if (isFood(data) && !data.use?.monster) units += count;
	}
	return units;
}

export const itemFacts = {
	has: {
		about: 'How many of that item are carried.',
		...tally,
		key: 'items',
		read: ({ world }, item) => countIn(world.pack, item)
	},
	at_hand: {
		about: 'How many are carried, or on the ground or in a chest here.',
		...tally,
		key: 'items',
		read: countAtHand
	},
	food: { about: 'How many things to eat are carried, monster meat aside.', ...tally, read: foodCarried },
	load_pct: {
		about: 'The weight carried, as a percentage of what can be. Over 100, walking is slow.',
		...tally,
		read: (ctx) => (100 * load(ctx)) / Math.max(1, capacity(ctx))
	}
} as const satisfies Facts<WorldContext>;
