import type { Facts } from '../../kernel/facts';
import { own } from '../../kernel/values';
import type { WorldContext } from '../context';
import { countAtHand } from '../items/stores';
import { isHere, neighboursWithin } from './company';

/** All that the world asks of the cast list: who is a thing, and so is wherever that item is. */
type WithCast = WorldContext & { data: { cast: Record<string, { item?: string }> } };

const itemOf = ({ data }: WithCast, who: string): string | undefined => own(data.cast, who)?.item;

export const neighbourFacts = {
	here: {
		about:
			'That neighbour is in this place. One who is a thing, as Maud is, is here when carried or lying here.',
		kind: 'boolean',
		key: 'cast',
		read(ctx, who) {
			const item = itemOf(ctx, who);
			return item ? countAtHand(ctx, item) > 0 : who === 'woodcutter' || isHere(ctx, who);
		}
	},
	met: {
		about: 'The woodcutter has met that neighbour, or has picked up one who is a thing.',
		kind: 'boolean',
		key: 'cast',
		read(ctx, who) {
			const { world } = ctx;
			const item = itemOf(ctx, who);
			return item ? world.handled.includes(item) : (own(world.neighbours, who)?.met ?? false);
		}
	},
	trust: {
		about: "That neighbour's trust.",
		kind: 'number',
		range: [-100, 100],
		key: 'cast',
		read: ({ world }, who) => own(world.neighbours, who)?.trust ?? 0
	},
	company: {
		about: 'How many neighbours are here.',
		kind: 'number',
		range: [0, Infinity],
		read: (ctx) => neighboursWithin(ctx, 0).length
	}
} as const satisfies Facts<WithCast>;
