import type { SourceLine } from '../../story/compile/source-lines';

export interface MapNode {
	id: string;
	/** `outside` is a storylet of the game's, or of another pack. */
	kind: 'storylet' | 'knot' | 'choice' | 'gather' | 'memory' | 'promise' | 'outside';
	label: string;
	/** What offers a storylet. */
	note?: string;
	file: string;
	line: number;
	/** The id of the node of the knot that it stands in. */
	knot?: string;
	storylet?: string;
	option?: SourceLine;
	/** What is said between it and the next node. */
	lines: SourceLine[];
}

export interface MapEdge {
	from: string;
	to: string;
	/** `flow` is within one telling. The others link tellings: by what is remembered, or by what has been seen. */
	kind: 'flow' | 'writes' | 'reads' | 'after';
	label?: string;
}

export interface Graph {
	nodes: MapNode[];
	edges: MapEdge[];
}

export function isPassage({ kind }: MapNode): boolean {
	return kind !== 'memory' && kind !== 'promise' && kind !== 'outside';
}

export function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): Map<string, Item[]> {
	const groups = new Map<string, Item[]>();
	for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
	return groups;
}
