import type { Action } from '../../runtime/actions/action';
import type { Stakes } from '../parts/tap-guard';

// Each list is by the first word of an action's id.
const DEFENCES = ['flee', 'guard', 'hide', 'remedy', 'strike', 'parley', 'fight', 'change'];
const STAKES: [Stakes, string[]][] = [
	['none', ['chop', 'gather', 'drink', 'remedy']],
	['low', ['talk', 'fire', 'pickup', 'search', 'errand', 'wake', 'respawn', 'spawn']],
	// Stop takes the place of Flee and of Go there, and would undo them.
	['high', ['temptation', 'change', 'rouse', 'fight', 'ferry', 'enter', 'stop', 'skip']]
];

const kindOf = ({ id }: Action): string => id.split('.')[0]!;

/** A way out of danger. Any touch on it counts, however early or long. */
export function isDefence(action: Action, inDanger: boolean): boolean {
	return inDanger && DEFENCES.includes(kindOf(action));
}

/** The rest use something up, lead away, or open a panel in which the next tap could do anything. */
export function stakesOf(action: Action, inDanger: boolean): Stakes {
	if (isDefence(action, inDanger) || action.id === 'flee') return 'none';
	return STAKES.find(([, kinds]) => kinds.includes(kindOf(action)))?.[0] ?? 'medium';
}
