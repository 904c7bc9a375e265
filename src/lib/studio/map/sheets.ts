import { groupBy, isPassage, type Graph, type MapEdge, type MapNode } from './graph';

/** A part of the map small enough to be laid out in a moment, and to be read. */
export interface Sheet extends Graph {
	/** The ids of those nodes that belong to another sheet, and are here only to show where an edge goes. */
	borrowed: Set<string>;
}

export const MOST_ON_A_SHEET = 50;

/** Parts a graph into what hangs together, in the order written. A part too large for one sheet runs over several. */
export function sheetsOf({ nodes, edges }: Graph, wanted: (node: MapNode) => boolean = () => true): Sheet[] {
	const byId = new Map(nodes.map((node) => [node.id, node]));
	const [outOf, into] = [groupBy(edges, ({ from }) => from), groupBy(edges, ({ to }) => to)];
	const edgesAt = (id: string): MapEdge[] => [...(outOf.get(id) ?? []), ...(into.get(id) ?? [])];
	const knots = groupBy(nodes, ({ id, knot }) => knot ?? id);
	const shown = new Set(
		[...knots.values()].filter((knot) => knot.some((node) => isPassage(node) && wanted(node))).flat()
	);
	for (const node of nodes) {
		const used = edgesAt(node.id).some(({ from, to }) =>
			[from, to].some((id) => shown.has(byId.get(id) ?? node) && id !== node.id)
		);
		if (!isPassage(node) && used) shown.add(node);
	}

	const islands = new Map<MapNode, string>();
	for (const first of shown) {
		const queue = islands.has(first) ? [] : [first];
		for (const node of queue) {
			if (islands.has(node) || !shown.has(node)) continue;
			islands.set(node, first.id);
			const ends = [...edgesAt(node.id).flatMap(({ from, to }) => [from, to]), node.knot ?? ''];
			queue.push(...ends.flatMap((id) => byId.get(id) ?? []), ...(knots.get(node.id) ?? []));
		}
	}

	const sheetOf = (own: MapNode[]): Sheet => {
		const ids = new Set(own.map(({ id }) => id));
		const touching = [...new Set(own.flatMap(({ id }) => edgesAt(id)))];
		const ends = touching.flatMap(({ from, to }) => [from, to]).filter((id) => !ids.has(id));
		const borrowed = new Set([...new Set(ends)].slice(0, MOST_ON_A_SHEET));
		return {
			nodes: [...own, ...[...borrowed].flatMap((id) => byId.get(id) ?? [])],
			edges: touching.filter(({ from, to }) => [from, to].every((id) => ids.has(id) || borrowed.has(id))),
			borrowed
		};
	};
	return [...groupBy(shown, (node) => islands.get(node) ?? '').values()].flatMap((island) =>
		// Over several sheets, a memory is drawn on each that uses it.
		(island.length > MOST_ON_A_SHEET ? cut(island.filter(isPassage)) : [island]).map(sheetOf)
	);
}

/** Between knots where it can be. */
function cut(nodes: readonly MapNode[]): MapNode[][] {
	const parts: MapNode[][] = [];
	let part: MapNode[] = [];
	for (const knot of groupBy(nodes, ({ id, knot }) => knot ?? id).values()) {
		for (const [index, node] of knot.entries()) {
			const coming = index === 0 ? knot.length : 1;
			if (part.length === 0 || part.length + coming > MOST_ON_A_SHEET) parts.push((part = []));
			part.push(node);
		}
	}
	return parts;
}
