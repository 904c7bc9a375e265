import type { Hint } from '../../speech/hints/data';
import { hint } from '../../daily/hint';
import type { WorldContext } from '../../world/context';
import { storeOf } from '../../world/items/stores';
import { routeTo } from '../../world/map/exits';
import { distance, NODES } from '../../world/map/hex';
import { isKnown } from '../../world/map/sight';
import { resourceLeft } from '../../world/work/resources';
import type { Game } from '../game';

export type Goal = Hint['goal'];

/** The known recipe that the hint asks for. A story item that exists already is fetched, not made again. */
export function wantedRecipe(
	game: Game,
	{ have, at }: Goal = hint(game.ctx)?.goal ?? {}
): string | undefined {
	if (!have || at || !game.ctx.data.recipes[have] || !game.fact(`knows.${have}`)) return undefined;
	return game.ctx.data.items[have]?.story && storeOf(game.ctx, have) ? undefined : have;
}

/** The thing that the hint asks for, or the materials for it that are not yet in the pack. */
export function wantedItems(game: Game, goal: Goal): string[] {
	const recipe = wantedRecipe(game, goal);
	if (!recipe) return goal.have ? [goal.have] : [];
	const needs = Object.entries(game.ctx.data.recipes[recipe]?.needs ?? {});
	return needs.filter(([item, count]) => game.fact(`has.${item}`) < count).map(([item]) => item);
}

/** Where a story item was left, or the nearest place on the map where a resource can be had now. */
export function sourceOf(ctx: WorldContext, item: string): number | undefined {
	if (ctx.data.items[item]?.story) return storeOf(ctx, item)?.node;
	const { node: here } = ctx.world;
	if (resourceLeft(ctx, here, item) > 0) return here;
	return NODES.filter((node) => isKnown(ctx, node))
		.sort((a, b) => distance(here, a) - distance(here, b))
		.find((node) => resourceLeft(ctx, node, item) > 0 && routeTo(ctx, node));
}
