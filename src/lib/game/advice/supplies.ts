import type { Nourishment } from '../../character/meters/data';
import { lurkingHere } from '../../world/encounters/encounters';
import { itemData } from '../../world/items/bag';
import { isFood } from '../../world/items/consume';
import type { ItemData } from '../../world/items/data';
import { resourceLeft, stocksAt } from '../../world/work/resources';
import type { GameContext } from '../context';

type Suits = (use: Nourishment, item: ItemData, id: string) => unknown;

/** The ids of the things in the pack that can be used up and that suit, with the lowest `cost` first. */
function carried(ctx: GameContext, suits: Suits, cost: (item: ItemData) => number): string[] {
	return Object.entries(ctx.data.items)
		.filter(([id, item]) => item.use && ctx.world.pack.stacks[id] && suits(item.use, item, id))
		.sort(([, a], [, b]) => cost(a) - cost(b))
		.map(([id]) => id);
}

export function cheapestCarried(ctx: GameContext, suits: Suits): string | undefined {
	return carried(ctx, suits, ({ value }) => value)[0];
}

/** The cheapest thing in the pack that stops bleeding or cures what ails the woodcutter. */
export function remedy(ctx: GameContext): string | undefined {
	return cheapestCarried(
		ctx,
		({ dress, cures }) => (dress && ctx.fact('bleeding')) || cures?.some((ill) => ctx.fact(`effect.${ill}`))
	);
}

/**
 * The plainest food that is a real bite, so that cooked meals are kept and nothing risky is eaten unawares.
 * It is never monster meat, nor what the creature lurking here wants.
 */
export function plainestFood(ctx: GameContext): string | undefined {
	const wanted = lurkingHere(ctx)?.[1].parley.wants ?? {};
	const foods = carried(
		ctx,
		({ monster }, item, id) => isFood(item) && !monster && !(id in wanted),
		hungerOf
	);
	return foods.find((id) => isPlain(ctx, itemData(ctx, id))) ?? foods[0];
}

/** The food that can be gathered at a node now, the quickest first. */
export function foodGrowingAt(ctx: GameContext, node: number): string | undefined {
	const seconds = (id: string): number => ctx.data.resources[id]?.seconds ?? 0;
	return Object.keys(stocksAt(ctx, node))
		.filter(
			(id) => hungerOf(itemData(ctx, id)) >= ctx.data.advice.supplies.bite && resourceLeft(ctx, node, id)
		)
		.sort((a, b) => seconds(a) - seconds(b))[0];
}

function hungerOf({ use }: ItemData): number {
	return use?.hunger ?? 0;
}

function isPlain({ data }: GameContext, item: ItemData): boolean {
	return hungerOf(item) >= data.advice.supplies.bite && (item.use?.stress ?? 0) <= 0;
}
