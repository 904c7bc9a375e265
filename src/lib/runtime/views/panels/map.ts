import type { Game } from '$lib/game/game';
import { t } from '$lib/language';
import { reachable } from '$lib/world/map/exits';
import { directionTo, distance } from '$lib/world/map/hex';
import { mapView, routeView, type MapView, type NodeView } from '$lib/world/views/map';

export interface Place extends NodeView {
	/** "2 northwest", or "you are here". */
	bearing: string;
	reachable: boolean;
}

export interface ValleyMap extends MapView {
	nodes: Place[];
	/** The same without this place, nearest first. */
	elsewhere: Place[];
	neighbours: (MapView['neighbours'][number] & { bearing: string })[];
}

export function readMap({ ctx }: Game): ValleyMap {
	const map = mapView(ctx);
	// One search for all: asking whether `travel` would be refused for each takes a cheap phone a quarter of a second.
	const open = reachable(ctx);
	const away = ({ nodeId }: { nodeId: number }): number => distance(map.here, nodeId);
	const bearing = (to: { nodeId: number }): string =>
		away(to)
			? t('{distance} {direction}', { distance: away(to), direction: directionTo(map.here, to.nodeId) })
			: t('you are here');
	const nodes = map.nodes.map((node) => ({
		...node,
		bearing: bearing(node),
		reachable: open.has(node.nodeId)
	}));
	return {
		...map,
		nodes,
		elsewhere: nodes.filter(away).sort((a, b) => away(a) - away(b)),
		neighbours: map.neighbours.map((neighbour) => ({ ...neighbour, bearing: bearing(neighbour) }))
	};
}

export function readRoute({ ctx }: Game, to: number): ReturnType<typeof routeView> {
	return routeView(ctx, to);
}
