import type { SourceLine } from '../../story/compile/source-lines';
import { GAP, withGaps } from '../../story/compile/prose';
import { groupBy, isPassage, type Graph, type MapNode } from './graph';
import type { Hearing } from './hearing';

export interface Reach {
	/** The ids of the nodes that were come to. */
	nodes: Set<string>;
	lines: Set<SourceLine>;
}

/** Lines and options are known by their words, so a node counts only if what leads to it within its knot does too. */
export function reachedIn({ nodes, edges }: Graph, hearings: readonly Hearing[]): Reach {
	const heard = groupBy(hearings, ([kind, storylet, what]) =>
		kind === 'line' ? `line ${what}` : `${kind} ${storylet}`
	);
	const written = groupBy(
		nodes.flatMap(({ lines }) => lines),
		({ id }) => id
	);
	const offered = groupBy(
		nodes.flatMap(({ option }) => option ?? []),
		({ id }) => id
	);
	const chosen = hearings.filter(([kind]) => kind === 'option');
	/** A knot may be played by another storylet than its first, so whose it was matters only where words are shared. */
	const isOwn = (line: SourceLine, twins: Map<string, SourceLine[]>, [, storylet]: Hearing): boolean =>
		storylet === line.storylet || !twins.get(line.id)?.some((twin) => twin.storylet === storylet);
	const wasSaid = (line: SourceLine): boolean =>
		heard.get(`line ${line.id}`)?.some((hearing) => isOwn(line, written, hearing)) ?? false;
	const wasTaken = (option: SourceLine): boolean => {
		const parts = withGaps(option.text)
			.split(GAP)
			.map((part) => part.trim());
		if (parts.length === 1)
			return chosen.some((hearing) => hearing[2] === option.text && isOwn(option, offered, hearing));
		return (
			heard
				.get(`option ${option.storylet}`)
				?.some(([, , text]) => parts.every((part) => text.includes(part))) ?? false
		);
	};

	const flow = edges.filter(({ kind }) => kind === 'flow');
	const [into, outOf] = [groupBy(flow, ({ to }) => to), groupBy(flow, ({ from }) => from)];
	const byId = new Map(nodes.map((node) => [node.id, node]));
	const reached = new Set<string>();
	const isReached = (node: MapNode): boolean => {
		const entered = into.get(node.id)?.some(({ from }) => reached.has(from)) ?? false;
		const spoke = node.lines.some(wasSaid);
		if (node.option) return entered && wasTaken(node.option);
		if (node.kind === 'choice' || node.kind === 'gather')
			return entered && (spoke || node.lines.length === 0);
		if (node.storylet) return spoke || heard.has(`began ${node.storylet}`);
		const options = outOf.get(node.id)?.flatMap(({ to }) => byId.get(to)?.option ?? []) ?? [];
		return spoke || options.some(wasTaken) || (entered && node.lines.length === 0);
	};
	for (let before = -1; before < reached.size;) {
		before = reached.size;
		for (const node of nodes)
			if (isPassage(node) && !reached.has(node.id) && isReached(node)) reached.add(node.id);
	}
	const lines = nodes.flatMap(({ id, lines }) => (reached.has(id) ? lines.filter(wasSaid) : []));
	return { nodes: reached, lines: new Set(lines) };
}
