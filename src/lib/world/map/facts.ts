import type { Facts } from '../../kernel/facts';
import type { System } from '../../kernel/system';
import { own } from '../../kernel/values';
import { hasWater, isSheltered } from '../buildings/buildings';
import type { WorldContext } from '../context';
import { CAMP } from './data';
import { distance, NODES } from './hex';
import { isHidden, nameOfNode, nodeOf, placeAt, placeIdAt, terrainIdAt } from './nodes';
import { isKnown } from './sight';

function isMapped(ctx: WorldContext, node: number | undefined): boolean {
	return node !== undefined && isKnown(ctx, node) && !isHidden(ctx, node);
}

export const mapSystem: System<WorldContext> = {
	describe: (ctx) => `at ${nameOfNode(ctx, ctx.world.node)} (node ${ctx.world.node})`
};

export const mapFacts = {
	place: {
		about: 'The id of the named place here, or `wild`.',
		kind: 'places',
		read: (ctx) => placeIdAt(ctx, ctx.world.node)
	},
	terrain: {
		about: 'The terrain here.',
		kind: 'terrains',
		read: (ctx) => terrainIdAt(ctx, ctx.world.node)
	},
	node: {
		about: 'The number of this hex.',
		kind: 'number',
		range: [0, NODES.length - 1],
		read: ({ world }) => world.node
	},
	in_world: {
		about: 'False between `unspawn` and `spawn`.',
		kind: 'boolean',
		read: ({ world }) => world.present
	},
	at_safe_place: {
		about: 'This is where the woodcutter comes back to life.',
		kind: 'boolean',
		read: ({ world }) => world.node === world.safeNode
	},
	sheltered: {
		about: 'There is a roof here.',
		kind: 'boolean',
		read: (ctx) => isSheltered(ctx, ctx.world.node)
	},
	water_here: {
		about: 'There is water to drink here.',
		kind: 'boolean',
		read: (ctx) => hasWater(ctx, ctx.world.node)
	},
	cursed_here: {
		about: 'The full moon burns in this place.',
		kind: 'boolean',
		read: (ctx) => placeAt(ctx, ctx.world.node)?.cursed ?? false
	},
	camp_distance: {
		about: 'Hexes from camp.',
		kind: 'number',
		range: [0, 6],
		read: (ctx) => distance(ctx.world.node, nodeOf(ctx, CAMP))
	},
	places_known: {
		about: 'How many named places are on the map.',
		kind: 'number',
		range: [1, Infinity],
		read: (ctx) => Object.values(ctx.world.valley.places).filter((node) => isMapped(ctx, node)).length
	},
	known: {
		about: 'That place is on the map.',
		kind: 'boolean',
		key: 'places',
		read: (ctx, place) => isMapped(ctx, own(ctx.world.valley.places, place))
	},
	visited: {
		about: 'The woodcutter has been to that place.',
		kind: 'boolean',
		key: 'places',
		read: ({ world }, place) => world.visited.includes(own(world.valley.places, place) ?? -1)
	}
} as const satisfies Facts<WorldContext>;
