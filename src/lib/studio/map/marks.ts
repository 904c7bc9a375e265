import { isPassage, type MapNode } from './graph';
import type { Reach } from './reached';

export interface Mark {
	state: 'never' | 'partly' | 'reached';
	words: string;
}

/** Who has come to a node. Nothing for a memory, which is not a place. */
export function markOf(node: MapNode, rehearsal: Reach, bots: Reach): Mark | undefined {
	if (!isPassage(node)) return undefined;
	const [rehearsed, played] = [rehearsal.nodes.has(node.id), bots.nodes.has(node.id)];
	if (!rehearsed && !played) return { state: 'never', words: 'never reached' };
	const heard = node.lines.filter((line) => rehearsal.lines.has(line) || bots.lines.has(line)).length;
	if (heard < node.lines.length) return { state: 'partly', words: `${heard} of ${node.lines.length} heard` };
	return {
		state: 'reached',
		words: rehearsed && played ? 'rehearsed, bots' : rehearsed ? 'rehearsed' : 'bots'
	};
}
