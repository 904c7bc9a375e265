import { entry } from '../../kernel/values';
import { buildingsAt } from '../buildings/buildings';
import type { WorldContext } from '../context';
import { contentsOf, itemData } from '../items/bag';
import { groundAt } from '../items/stores';
import { exitTo, paceOf, routeTo, secondsThrough } from '../map/exits';
import { distance, hexOf, NODES, pointOf } from '../map/hex';
import { apparentPlaceId, nameOfNode, terrainIdAt } from '../map/nodes';
import { isKnown, sightRange } from '../map/sight';
import { stocksAt } from '../work/resources';
import { buildingView, type BuildingView } from './here';

export interface Position {
	nodeId: number;
	/** Axial coordinates of a pointy-topped hex. */
	q: number;
	r: number;
	/** Its centre, with adjacent centres 1 apart and y growing southwards. */
	x: number;
	y: number;
}

export interface NodeView extends Position {
	terrain: string;
	/** An id, or `wild`. */
	place: string;
	name: string;
	visited: boolean;
	inSight: boolean;
	firstSeen: number;
	lastSeen: number;
	/** Item ids, without counts. */
	resources: string[];
	buildings: Pick<BuildingView, 'type' | 'name' | 'status'>[];
	/** Names of story items known to be lying here, Maud among them. */
	keepsakes: string[];
}

export interface MapView {
	here: number;
	safeNode: number;
	/** What is left of the journey under way. */
	route: number[];
	nodes: NodeView[];
	/** The rest of the valley, of which only the outline is known. */
	fog: Position[];
	/** Where each neighbour who has been met is now. `travel { who }` goes to them. */
	neighbours: { id: string; name: string; nodeId: number; at: string }[];
}

function position(nodeId: number): Position {
	return { nodeId, ...hexOf(nodeId), ...pointOf(nodeId) };
}

function keepsakesAt(ctx: WorldContext, node: number): string[] {
	if (!ctx.world.visited.includes(node)) return [];
	const bags = [groundAt(ctx, node), ...buildingsAt(ctx, node).flatMap(({ bag }) => bag ?? [])];
	const items = bags.flatMap((bag) => Object.keys(contentsOf(bag))).map((item) => itemData(ctx, item));
	return items.filter(({ story }) => story).map(({ name }) => name);
}

export function nodeView(ctx: WorldContext, node: number, sight = sightRange(ctx)): NodeView {
	const now = ctx.clock.world;
	const [firstSeen, lastSeen] = ctx.world.seen[node] ?? [now, now];
	const inSight = distance(ctx.world.node, node) <= sight;
	const visited = ctx.world.visited.includes(node);
	return {
		...position(node),
		terrain: terrainIdAt(ctx, node),
		place: apparentPlaceId(ctx, node),
		name: nameOfNode(ctx, node),
		visited,
		inSight,
		firstSeen,
		lastSeen: inSight ? now : lastSeen,
		resources: Object.keys(stocksAt(ctx, node)),
		buildings: buildingsAt(ctx, node)
			.map((building) => buildingView(ctx, building))
			.map(({ type, name, status }) => ({ type, name, status })),
		keepsakes: keepsakesAt(ctx, node)
	};
}

export function mapView(ctx: WorldContext): MapView {
	const { world, data } = ctx;
	const sight = sightRange(ctx);
	return {
		here: world.node,
		safeNode: world.safeNode,
		route: world.job?.route ?? [],
		nodes: NODES.filter((node) => isKnown(ctx, node)).map((node) => nodeView(ctx, node, sight)),
		fog: NODES.filter((node) => !isKnown(ctx, node)).map(position),
		neighbours: Object.entries(world.neighbours)
			.filter(([, { met }]) => met)
			.map(([id, { node }]) => ({
				id,
				name: entry(data.neighbours, id).name,
				nodeId: node,
				at: nameOfNode(ctx, node)
			}))
	};
}

interface RouteView {
	nodes: number[];
	seconds: number;
	byFerry: boolean;
}

/** The way that `travel` would go, or null if there is none. */
export function routeView(ctx: WorldContext, to: number): RouteView | null {
	const nodes = routeTo(ctx, to);
	if (!nodes) return null;
	const exits = nodes.flatMap((node, step) => exitTo(ctx, node, nodes[step - 1]) ?? []);
	const pace = paceOf(ctx);
	const seconds = exits.reduce((sum, exit) => sum + secondsThrough(ctx, exit, pace), 0);
	return { nodes, seconds: Math.round(seconds), byFerry: exits.some(({ by }) => by === 'ferry') };
}
