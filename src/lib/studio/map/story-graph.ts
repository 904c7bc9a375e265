import { storiesAmong } from '../../authoring/check-pack';
import { callsIn, isKnown, type Call } from '../../authoring/known';
import { describeClause } from '../../kernel/conditions';
import { splitFactName } from '../../kernel/facts';
import { Includes, isPrelude } from '../../story/compile/includes';
import { outline, type Knot, type Outline } from '../../story/compile/outline';
import type { SourceLine } from '../../story/compile/source-lines';
import type { SourceFile } from '../../story/source';
import type { Storylet } from '../../story/storylet';
import { groupBy, type Graph, type MapEdge, type MapNode } from './graph';
import { weaveOf, type Weave } from './weave';

/** What the compiler has made of the files. */
export interface Compiled {
	storylets: { file: string; storylet: Storylet }[];
	spoken: SourceLine[];
	options: SourceLine[];
}

interface Woven extends Weave {
	file: Outline;
	knot: Knot;
	head: MapNode;
	storylet?: Storylet;
}

const placeOf = ({ file, line }: { file: string; line: number }): string => `${file}:${line}`;

/** Every knot, stitch, choice and gather of a pack, and what links one storylet to another. */
export function storyGraph(sources: readonly SourceFile[], compiled: Compiled): Graph {
	const files = storiesAmong(sources)
		.filter(({ path }) => !isPrelude(path))
		.map(outline);
	const knots = files.flatMap((file) => weaveFile(file, compiled));
	const diverts = new Includes(files)
		.families()
		.flatMap((family) => divertsAmong(knots.filter(({ file }) => family.includes(file))));
	const links = linksAmong(knots);
	const edges = [...knots.flatMap(({ edges }) => edges), ...diverts, ...links.edges];
	const leading = new Set(edges.map(({ from }) => from));
	// The gather that only ends a storylet shows nothing.
	const nodes = [...knots.flatMap(({ nodes }) => nodes), ...links.nodes].filter(
		({ id, kind, lines, label }) => kind !== 'gather' || label || lines.length || leading.has(id)
	);
	const ids = new Set(nodes.map(({ id }) => id));
	const distinct = new Map(edges.map((edge) => [`${edge.from} ${edge.to}`, edge]));
	return { nodes, edges: [...distinct.values()].filter(({ from, to }) => from !== to && ids.has(to)) };
}

function weaveFile(file: Outline, { storylets, spoken, options }: Compiled): Woven[] {
	const here = (entry: { file: string }): boolean => entry.file === file.path;
	const [said, offered] = [spoken, options].map((lines) => groupBy(lines.filter(here), placeOf));
	const byId = new Map(storylets.filter(here).map(({ storylet }) => [storylet.id, storylet]));
	return file.knots.flatMap((knot) => {
		const storylet = byId.get(knot.name ? `${file.name}.${knot.name}` : file.name);
		// Compiled ink has no lines to go to, so only its storylets are drawn.
		if (!storylet && (file.compiled || !(knot.name || knot.body.length))) return [];
		const head: MapNode = {
			id: `${file.path}#${knot.name}`,
			kind: storylet ? 'storylet' : 'knot',
			label: knot.name || file.name,
			note: storylet?.on.join(', '),
			file: file.path,
			line: knot.line,
			storylet: storylet?.id,
			lines: []
		};
		const weave = weaveOf(file.compiled ? { ...knot, body: [] } : knot, head);
		for (const [line, node] of weave.at)
			node.lines.push(...(said?.get(placeOf({ file: file.path, line })) ?? []));
		for (const node of weave.nodes) {
			if (node.kind === 'choice') node.option = offered?.get(node.id)?.[0];
			node.label ||=
				node.kind === 'choice'
					? (node.option?.text ?? 'when nothing else is left')
					: (node.lines[0]?.text ?? '');
		}
		// A plain story with nothing at its top begins at its first knot.
		if (storylet?.knot && !knot.name) weave.leads.push({ from: head.id, name: storylet.knot });
		return { ...weave, file, knot, head, storylet };
	});
}

function divertsAmong(knots: readonly Woven[]): MapEdge[] {
	const byName = new Map(knots.map((woven) => [woven.knot.name, woven]));
	return knots.flatMap((woven) =>
		woven.leads.flatMap(({ from, name }): MapEdge[] => {
			const path = name.split('.');
			const [first = '', last = ''] = [path[0], path.at(-1)];
			const other = byName.get(first);
			const to = woven.names.has(first)
				? woven.names.get(last)
				: path.length > 1
					? other?.names.get(last)
					: other?.head;
			return to ? [{ from, to: to.id, kind: 'flow' }] : [];
		})
	);
}

function linksAmong(knots: readonly Woven[]): Graph {
	const nodes = new Map<string, MapNode>();
	const edges: MapEdge[] = [];
	const heads = new Map(knots.flatMap(({ storylet, head }) => (storylet ? [[storylet.id, head]] : [])));
	/** It goes to the line where it is first met. Writing is looked at first. */
	const shared = (
		kind: MapNode['kind'],
		label: string,
		{ file, line }: { file: string; line: number }
	): string => {
		const id = `${kind} ${label}`;
		if (!nodes.has(id)) nodes.set(id, { id, kind, label, file, line, lines: [] });
		return id;
	};
	const calls = (...functions: string[]): (Call & { file: string; node: MapNode })[] =>
		knots.flatMap(({ knot, at, head }) =>
			callsIn(knot, ...functions).map((call) => ({
				...call,
				file: head.file,
				node: at.get(call.line) ?? head
			}))
		);
	for (const call of calls('remember', 'note_down', 'make_promise')) {
		const to = shared(call.name === 'make_promise' ? 'promise' : 'memory', call.args[0] ?? '', call);
		edges.push({ from: call.node.id, to, kind: 'writes' });
	}
	const written = [...nodes.values()].filter(({ label }) => label.length > 1 && label.endsWith('*'));
	const read = (fact: string, reader: MapNode, label?: string): void => {
		const [family, key] = splitFactName(fact);
		if (!key) return;
		if (family === 'seen' || family === 'days_since') {
			edges.push({
				from: heads.get(key)?.id ?? shared('outside', key, reader),
				to: reader.id,
				kind: 'after',
				label
			});
		} else if (family === 'memory' || family === 'noted' || family === 'promise') {
			const name = written.find((node) => isKnown([node.label], key))?.label ?? key;
			edges.push({
				from: shared(family === 'promise' ? family : 'memory', name, reader),
				to: reader.id,
				kind: 'reads',
				label
			});
		}
	};
	for (const {
		name,
		args: [key = ''],
		node
	} of calls('recall', 'fact'))
		read(name === 'recall' ? `memory.${key}` : key, node);
	for (const { storylet, head } of knots) {
		for (const clause of storylet?.when ?? []) {
			if (clause.fact === 'promise' && clause.op === '=') read(`promise.${clause.value}`, head);
			else
				read(
					clause.fact,
					head,
					describeClause(clause)
						.replace(clause.fact, clause.fact.startsWith('days_since') ? 'days' : '')
						.trim()
				);
		}
	}
	return { nodes: [...nodes.values()], edges: [...edges, ...sceneOrder(knots)] };
}

function sceneOrder(knots: readonly Woven[]): MapEdge[] {
	const scenes = knots
		.flatMap(({ storylet, head }) => (storylet?.scene ? { ...storylet.scene, id: head.id } : []))
		.sort((a, b) => a.act - b.act || a.scene - b.scene);
	return [...groupBy(scenes, ({ play }) => play).values()].flatMap((play) =>
		play.slice(1).map(({ id }, index): MapEdge => ({
			from: play[index]?.id ?? '',
			to: id,
			kind: 'after',
			label: 'next scene'
		}))
	);
}
