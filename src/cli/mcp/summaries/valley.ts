import { nodeId as nodeSchema } from '../../../lib/kernel/arguments';
import { WILD } from '../../../lib/world/map/data';
import { distance } from '../../../lib/world/map/hex';
import type { LookView } from '../../../lib/world/views/look';
import type { MapView, NodeView } from '../../../lib/world/views/map';
import type { Summary } from './summary';

const NEAREST = 4;

const ids = (nodes: NodeView[]): number[] => nodes.map(({ nodeId }) => nodeId);

export const look: Summary<LookView> = {
	about:
		'This place, the nodes next to it and the ways on. `get_map` tells of the nodes that are in sight `fartherOff`.',
	brief({ current, visible, ...rest }) {
		const isNext = ({ nodeId }: NodeView): boolean => distance(current.node, nodeId) === 1;
		return {
			current: {
				...current,
				groundItems: current.groundItems.map(({ dropId, itemId, quantity }) => ({ dropId, itemId, quantity }))
			},
			...rest,
			visible: visible.filter(isNext).map(({ nodeId, terrain, place, visited, resources }) => ({
				nodeId,
				terrain,
				place,
				visited,
				resources
			})),
			fartherOff: ids(visible.filter((node) => !isNext(node)))
		};
	}
};

export const map: Summary<MapView> = {
	about:
		'The known valley by node number, nearest first: named places, neighbours, unvisited nodes, and the nearest few with each resource, building or story item.',
	brief({ nodes, fog, ...rest }) {
		const near = nodes.toSorted((a, b) => distance(rest.here, a.nodeId) - distance(rest.here, b.nodeId));
		const where = (has: (node: NodeView) => string[]): Record<string, number[]> =>
			Object.fromEntries(
				[...new Set(near.flatMap(has))].map((thing) => [
					thing,
					ids(near.filter((node) => has(node).includes(thing))).slice(0, NEAREST)
				])
			);
		return {
			...rest,
			places: near
				.filter(({ place }) => place !== WILD)
				.map(({ nodeId, place, name }) => ({ nodeId, place, name })),
			buildings: where(({ buildings }) => buildings.map(({ type }) => type)),
			keepsakes: where(({ keepsakes }) => keepsakes),
			resources: where(({ resources }) => resources),
			unvisited: ids(near.filter(({ visited }) => !visited)),
			unseen: fog.length
		};
	},
	one: {
		argument: 'nodeId',
		schema: nodeSchema,
		note: 'Asks for this one node in detail.',
		find: ({ nodes }, id) => nodes.find(({ nodeId }) => nodeId === id)
	}
};
