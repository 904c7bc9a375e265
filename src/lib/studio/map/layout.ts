import { graphlib, layout } from '@dagrejs/dagre';
import type { Graph, MapEdge, MapNode } from './graph';

interface Point {
	x: number;
	y: number;
}

/** In pixels, with nodes and edges in the order of the graph's. */
export interface Layout {
	width: number;
	height: number;
	boxes: { left: number; top: number; width: number; height: number }[];
	curves: { path: string; label: Point }[];
}

const LETTER = 6.2;
const LABEL_LETTERS = 18;

export function labelOf({ label = '' }: MapEdge): string {
	return label.length > LABEL_LETTERS ? `${label.slice(0, LABEL_LETTERS - 1)}…` : label;
}

function sizeOf({ kind }: MapNode): { width: number; height: number } {
	if (kind === 'storylet') return { width: 148, height: 62 };
	return kind === 'memory' || kind === 'promise' ? { width: 132, height: 44 } : { width: 132, height: 58 };
}

/** All that a layout depends on, as text, so that rewording a line does not lay its sheet out again. */
export function shapeOf({ nodes, edges }: Graph): string {
	const places = new Map(nodes.map(({ id }, index) => [id, index]));
	return JSON.stringify([
		nodes.map(sizeOf),
		edges.map((edge) => [
			places.get(edge.from),
			places.get(edge.to),
			labelOf(edge).length,
			edge.kind === 'flow' ? 3 : 1
		])
	]);
}

export function layOut(shape: string): Layout {
	const [sizes, edges]: [Layout['boxes'], [from: number, to: number, letters: number, weight: number][]] =
		JSON.parse(shape);
	const graph = new graphlib.Graph();
	graph.setGraph({ nodesep: 10, edgesep: 12, ranksep: 30, marginx: 6, marginy: 6 });
	for (const [index, size] of sizes.entries()) graph.setNode(`n${index}`, size);
	for (const [from, to, letters, weight] of edges) {
		graph.setEdge(`n${from}`, `n${to}`, {
			weight,
			width: letters * LETTER,
			height: letters && 14,
			labelpos: 'c'
		});
	}
	layout(graph);
	const { width = 0, height = 0 } = graph.graph();
	return {
		width,
		height,
		boxes: sizes.map((_, index) => {
			const { x, y, width, height } = graph.node(`n${index}`);
			return { left: x - width / 2, top: y - height / 2, width, height };
		}),
		curves: edges.map(([from, to]) => {
			const { points, x = 0, y = 0 } = graph.edge(`n${from}`, `n${to}`);
			return { path: curveThrough(points), label: { x, y } };
		})
	};
}

function curveThrough(points: Point[]): string {
	const steps = points.map(({ x, y }, index) => {
		const next = points[index + 1];
		if (index === 0 || !next) return `${index ? 'L' : 'M'}${x} ${y}`;
		return `Q${x} ${y} ${(x + next.x) / 2} ${(y + next.y) / 2}`;
	});
	return steps.join('');
}
