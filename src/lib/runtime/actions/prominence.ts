import { isUseful } from '../../game/advice/attention';
import type { Game } from '../../game/game';
import type { Action } from './action';

/** The most things that can be touched in the picture. The rest are under More. */
const MOST_IN_PICTURE = 9;

/** By the first word of an action's id, or by its spot. What is not listed comes before all these: it is there for a reason. */
// prettier-ignore
const USUAL_ORDER = [
	'chop', 'camp', 'talk', 'company', 'map', 'first patch', 'today', 'notice', 'tale', 'fire', 'make', 'you', 'table', 'temptation', 'eat',
	'drink', 'outing', 'trade', 'sleep', 'search', 'heap', 'second patch', 'rest'
];

/** These move up behind the neighbours while advice.yaml says that they are of use. */
const WHEN_NEEDED = {
	eat: 'eatNow',
	drink: 'drinkNow',
	fire: 'fireNow',
	sleep: 'sleepNow',
	search: 'search',
	table: 'tableNow',
	temptation: 'temptNow'
} as const;

function rankOf(game: Game, { id, on, spot, call, working }: Action): number {
	const [kind = ''] = id.split('.');
	if (call || working || on === 'maud') return -1;
	const needed = kind in WHEN_NEEDED && isUseful(game, WHEN_NEEDED[kind as keyof typeof WHEN_NEEDED]);
	return needed
		? USUAL_ORDER.indexOf('talk') + 0.5
		: USUAL_ORDER.indexOf(kind === 'gather' ? (spot ?? '') : kind);
}

/** Marks as `spare` all but the few that matter most now. What the hint asks for is always one of them. */
export function keepProminent(game: Game, actions: Action[], marked?: Action): Action[] {
	const placed = actions.filter(({ spare, on, spot }) => !spare && (on ?? spot));
	// Of two that want one spot the earlier has it, unless the later has news and can be lent another.
	const standing = placed.filter(
		(action) =>
			action.on ?? action.call ?? placed.find(({ on, spot }) => !on && spot === action.spot) === action
	);
	const ranks = new Map(standing.map((action) => [action, rankOf(game, action)]));
	const ranked = standing.sort((a, b) => ranks.get(a)! - ranks.get(b)!);
	const kept = [...new Set([...(marked ? [marked] : []), ...ranked])].slice(0, MOST_IN_PICTURE);
	return actions.map((action) =>
		placed.includes(action) && !kept.includes(action) ? { ...action, spare: true } : action
	);
}
