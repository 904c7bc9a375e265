import type { Knot } from '../../story/compile/outline';
import { withGaps } from '../../story/compile/prose';
import type { Graph, MapNode } from './graph';

export interface Weave extends Graph {
	/** The node in which each line of the body stands. */
	at: Map<number, MapNode>;
	/** Its stitches and labels. */
	names: Map<string, MapNode>;
	/** Diverts, threads and calls, by the name that is written. */
	leads: { from: string; name: string }[];
}

const NAME = '[\\p{L}\\p{M}\\p{N}_]+';
const LEAD = new RegExp(`(?:->|<-)\\s*(${NAME}(?:\\.${NAME})*)|(?<![\\p{L}\\p{N}_])(${NAME})\\(`, 'gu');
const STITCH = new RegExp(`^=\\s*(${NAME})`, 'u');
const BULLETS = new RegExp(`^((?:[*+]\\s*)+|(?:-(?!>)\\s*)+)(?:\\(\\s*(${NAME})\\s*\\))?`, 'u');
/** A divert that is always taken and does not come back, as a tunnel would. */
const DEPARTS = /->\s*[^\s>-]+(\(.*\))?\s*$|^->->/;

/** The choices, gathers and stitches of a knot, and how they lead to each other. `head` is the knot's own node. */
export function weaveOf({ body }: Knot, head: MapNode): Weave {
	const weave: Weave = { nodes: [head], edges: [], at: new Map(), names: new Map(), leads: [] };
	/** By depth, what the next choice hangs from. */
	let stems = [head];
	/** The nodes that run on into the next gather, with their depths. */
	let loose = new Map([[head, 0]]);
	let current = head;
	let braces = 0;
	const add = (kind: MapNode['kind'], label: string, line: number, sources: MapNode[]): void => {
		current = { id: `${head.file}:${line}`, kind, label, file: head.file, line, knot: head.id, lines: [] };
		weave.nodes.push(current);
		for (const source of sources) {
			weave.edges.push({ from: source.id, to: current.id, kind: 'flow' });
			loose.delete(source);
		}
	};
	for (const [index, { line, text }] of body.entries()) {
		const stitch = STITCH.exec(text)?.[1];
		const [, bullets = '', label] = BULLETS.exec(text) ?? [];
		const depth = bullets.replace(/\s/g, '').length;
		if (stitch) {
			add('knot', stitch, line, index === 0 ? [head] : []);
			weave.names.set(stitch, current);
			stems = [current];
			loose = new Map([[current, 0]]);
		} else if (/^[*+]/.test(bullets)) {
			stems = stems.slice(0, depth);
			add('choice', '', line, stems.slice(-1));
			stems.push(current);
			loose.set(current, depth);
		} else if (bullets && braces === 0) {
			// Inside braces a dash begins a branch of the condition, and gathers nothing.
			const ends = [...loose].filter(([node, level]) => level >= depth || node === current);
			add(
				'gather',
				label ?? '',
				line,
				ends.map(([node]) => node)
			);
			stems = [...stems.slice(0, depth - 1), current];
			loose.set(current, depth - 1);
		}
		if (label && current.line === line) weave.names.set(label, current);
		weave.at.set(line, current);
		const code = text.replace(/\\./g, '').replace(/#[^{}]*?(?=->|$)/, '');
		for (const [, diverted, called] of code.matchAll(LEAD))
			weave.leads.push({ from: current.id, name: diverted ?? called ?? '' });
		const bare = withGaps(code);
		if (braces === 0 && !bare.includes('{') && DEPARTS.test(bare)) loose.delete(current);
		braces = Math.max(0, braces + bare.split('{').length - bare.split('}').length);
	}
	return weave;
}
