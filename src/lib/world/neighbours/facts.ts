import type { Facts } from '../../kernel/facts';
import { own } from '../../kernel/values';
import type { WorldContext } from '../context';
import { AXE } from '../items/data';
import { countAtHand } from '../items/stores';
import { isHere, neighboursWithin } from './company';

/** The cast who are things: each is here if its item is. */
const TOOLS: Record<string, string> = { maud: AXE, pip: 'PIP' };

export const neighbourFacts = {
	here: {
		about: 'That neighbour is in this place. Maud and Pip are here when carried or lying here.',
		kind: 'boolean',
		key: 'cast',
		read(ctx, who) {
			const tool = own(TOOLS, who);
			return tool ? countAtHand(ctx, tool) > 0 : who === 'woodcutter' || isHere(ctx, who);
		}
	},
	met: {
		about: 'The woodcutter has met that neighbour, or has picked up Pip.',
		kind: 'boolean',
		key: 'cast',
		read({ world }, who) {
			const tool = own(TOOLS, who);
			return tool ? world.handled.includes(tool) : (own(world.neighbours, who)?.met ?? false);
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
} as const satisfies Facts<WorldContext>;
