import type { Pair } from '../paper/piece';
import type { TreeModel } from './model';

/** Where the player's tree stands, on the rise behind the fire. */
export const TREE_FOOT: Pair = [-58, -146];
export const TABLE_X = 138;

/** By week: how far the tree has grown, measured along the wood from its foot. */
const REACH: Pair[] = [
	[0, 40],
	[4, 66],
	[13, 114],
	[26, 172],
	[52, 256],
	[104, 305],
	[260, 360],
	[1040, 420]
];
/** The tallest tree, leaves and all. */
const FULL_HEIGHT = 270;

export function reachAt(week: number): number {
	const next = REACH.findIndex(([at]) => at > week);
	if (next < 0) return REACH.at(-1)![1];
	const [[from, least], [to, most]] = [REACH[next - 1]!, REACH[next]!];
	return least + ((most - least) * (week - from)) / (to - from);
}

export function heightOf(tree: Pick<TreeModel, 'week'> | undefined): number {
	return tree ? Math.min(FULL_HEIGHT, reachAt(tree.week) + 12) : 40;
}

/** Under a low sky the tree is drawn smaller. It goes by steps, so that a change of window seldom cuts it again. */
export function treeSize(tree: Pick<TreeModel, 'week'> | undefined, sky: number): number {
	return Math.min(1, Math.max(0.4, Math.round(((sky + TREE_FOOT[1]) / heightOf(tree)) * 10) / 10));
}
