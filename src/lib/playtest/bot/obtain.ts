import { openJobs } from '../../daily/productions/jobs';
import { own } from '../../kernel/values';
import { countIn } from '../../world/items/bag';
import { allStores } from '../../world/items/stores';
import { distance, NODES } from '../../world/map/hex';
import { isKnown } from '../../world/map/sight';
import { routeView } from '../../world/views/map';
import { packView } from '../../world/views/pack';
import { resourceLeft } from '../../world/work/resources';
import { attempt, goTo, level, type Bot, type Plan } from './plan';

const HEAVY = 65;

/** The nearest of these nodes that can be reached. A named place can be asked for before it is on the map. */
function nearest({ game: { ctx } }: Bot, nodes: number[]): string | number | undefined {
	const named = (node: number): string | undefined =>
		Object.entries(ctx.world.valley.places).find(([, at]) => at === node)?.[0];
	const node = nodes
		.filter((node) => isKnown(ctx, node) || named(node))
		.sort((a, b) => distance(ctx.world.node, a) - distance(ctx.world.node, b))
		.find((node) => node === ctx.world.node || routeView(ctx, node));
	return node === undefined || isKnown(ctx, node) ? node : named(node);
}

function* goToNearest(bot: Bot, nodes: number[]): Plan {
	const where = nearest(bot, nodes);
	return where !== undefined && (yield* goTo(bot, where));
}

/** Comes by so many of an item: from where it was left, by gathering, or by making it. */
export function* obtain(bot: Bot, item: string, count = 1): Plan {
	const carried = (): number => level(bot, `has.${item}`);
	for (let failures = 0; carried() < count && failures < 2;) {
		const before = carried();
		if (!(yield* fetchOne(bot, item, count - before))) return false;
		if (carried() <= before) failures++;
	}
	return carried() >= count;
}

function* fetchOne(bot: Bot, item: string, wanted: number): Plan {
	const { ctx } = bot.game;
	const left = allStores(ctx).filter(
		({ kind, node, bag }) =>
			kind !== 'pack' && countIn(bag, item) > 0 && (node === ctx.world.node || ctx.data.items[item]?.story)
	);
	if (level(bot, 'load_pct') > 92) yield* lighten(bot, item);
	if (left.length > 0) {
		if (
			!(yield* goToNearest(
				bot,
				left.map(({ node }) => node)
			))
		)
			return false;
		const { chest } = packView(ctx);
		const quantity = Math.min(wanted, chest?.items.find(({ itemId }) => itemId === item)?.quantity ?? 1);
		return (
			(yield* attempt(bot, { do: 'pickup', dropId: item })) ||
			(chest !== null &&
				(yield* attempt(bot, { do: 'withdraw_from_chest', chestId: chest.id, itemId: item, quantity })))
		);
	}
	if (!own(ctx.data.resources, item)) return yield* craft(bot, item);
	const stocked =
		level(bot, `resource.${item}`) > 0 ||
		(yield* goToNearest(
			bot,
			NODES.filter((node) => resourceLeft(ctx, node, item) > 0)
		));
	return stocked && (yield* attempt(bot, { do: 'harvest', itemId: item }));
}

export function* obtainAll(bot: Bot, goods: Record<string, number>): Plan {
	for (const [item, count] of Object.entries(goods)) if (!(yield* obtain(bot, item, count))) return false;
	return true;
}

export function* craft(bot: Bot, recipeId: string): Plan {
	const { ctx } = bot.game;
	const recipe = own(ctx.data.recipes, recipeId);
	if (!recipe || !bot.game.fact(`knows.${recipeId}`)) return false;
	const stations = ctx.world.buildings.filter(
		({ type, stepsLeft }) => type === recipe.station && stepsLeft === 0
	);
	if ((recipe.station && stations.length === 0) || !(yield* obtainAll(bot, recipe.needs))) return false;
	if (
		recipe.station &&
		!(yield* goToNearest(
			bot,
			stations.map(({ node }) => node)
		))
	)
		return false;
	if (recipe.station === 'CAMPFIRE') yield* lightFire(bot);
	return yield* attempt(bot, { do: 'craft', recipeId });
}

export function* lightFire(bot: Bot): Plan {
	if (level(bot, 'fire_fuel') > 100) return true;
	const here = level(bot, 'node');
	return (
		(yield* obtain(bot, 'WOOD')) && (yield* goTo(bot, here)) && (yield* attempt(bot, { do: 'tend_fire' }))
	);
}

/** Puts the heaviest piles in the chest, or on the ground, until the pack is comfortable. */
export function* lighten(bot: Bot, keep = ''): Plan {
	const { items, chest } = packView(bot.game.ctx);
	const ways = openJobs(bot.game.ctx).flatMap((job) => Object.values(job.ways));
	const forJobs = (item: string): number => Math.max(0, ...ways.map(({ takes }) => takes[item] ?? 0));
	const spare = items
		.filter(({ story, wornIn, kind, itemId }) => !story && !wornIn && kind !== 'prop' && itemId !== keep)
		.map((pile) => ({ ...pile, quantity: pile.quantity - forJobs(pile.itemId) }))
		.filter(({ quantity }) => quantity > 0)
		.sort((a, b) => b.weight * b.quantity - a.weight * a.quantity);
	for (const { id: itemId, quantity } of spare) {
		if (level(bot, 'load_pct') <= HEAVY) break;
		const stored =
			chest && (yield* attempt(bot, { do: 'deposit_to_chest', chestId: chest.id, itemId, quantity }));
		if (!stored) yield* attempt(bot, { do: 'drop', itemId, quantity });
	}
	return true;
}
