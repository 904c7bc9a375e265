import type { Command } from '../../kernel/commands';
import { hasWater, isSheltered } from '../../world/buildings/buildings';
import type { WorldContext } from '../../world/context';
import { isFood } from '../../world/items/consume';
import { whyShort } from '../../world/items/pack';
import { nearest } from '../../world/map/exits';
import { placeAt } from '../../world/map/nodes';
import { resourceLeft } from '../../world/work/resources';
import type { GameContext } from '../context';
import type { WAY_NAMES } from './data';
import { cheapestCarried, foodGrowingAt, plainestFood, remedy } from './supplies';

const DRESSING = 'BANDAGE';
const WOOD = 'WOOD';

/** A way to meet a need: its command, and the item and the place that its sentence may name. */
interface Way {
	step?: Command;
	item?: string;
	node?: number;
}

const using = (item?: string): Way | undefined =>
	item ? { step: { do: 'consume', itemId: item }, item } : undefined;
const gathering = (item?: string): Way | undefined =>
	item ? { step: { do: 'harvest', itemId: item }, item } : undefined;

function going(ctx: WorldContext, suits: (node: number) => unknown): (Way & { node: number }) | undefined {
	const node = nearest(ctx, suits);
	return node === undefined ? undefined : { step: { do: 'travel', nodeId: node }, node };
}

function missingForDressing(ctx: WorldContext): string[] {
	const needs = Object.entries(ctx.data.recipes[DRESSING]?.needs ?? {});
	return needs.filter(([item, count]) => whyShort(ctx, { [item]: count })).map(([item]) => item);
}

/** Each gives nothing where it does not apply. The caller checks whether its command is allowed. */
export const WAYS: Record<(typeof WAY_NAMES)[number], (ctx: GameContext) => Way | undefined> = {
	wait: () => ({}),
	stop: () => ({ step: { do: 'stop' } }),
	sleep: () => ({ step: { do: 'sleep' } }),
	sit: () => ({ step: { do: 'rest' } }),
	drink: () => ({ step: { do: 'drink' } }),
	eat: (ctx) => using(plainestFood(ctx)),
	eatAnything: (ctx) => using(cheapestCarried(ctx, (_, item) => isFood(item))),
	eatWood: () => using(WOOD),
	quench: (ctx) => using(cheapestCarried(ctx, ({ thirst = 0 }) => -thirst >= ctx.data.advice.supplies.sip)),
	treat: (ctx) => using(remedy(ctx)),
	heal: (ctx) => using(cheapestCarried(ctx, ({ health = 0 }, { kind }) => health > 0 && kind === 'remedy')),
	revive: (ctx) => using(cheapestCarried(ctx, ({ exhaustion = 0 }) => exhaustion < 0)),
	forage: (ctx) => gathering(foodGrowingAt(ctx, ctx.world.node)),
	gnaw: () => gathering(WOOD),
	makeDressing: () => ({ step: { do: 'craft', recipeId: DRESSING }, item: DRESSING }),
	gatherForDressing(ctx) {
		const missing = missingForDressing(ctx);
		return missing.every((item) => resourceLeft(ctx, ctx.world.node, item))
			? gathering(missing[0])
			: undefined;
	},
	findFood(ctx) {
		const way = going(ctx, (node) => foodGrowingAt(ctx, node));
		return way && { ...way, item: foodGrowingAt(ctx, way.node) };
	},
	findWood: (ctx) => going(ctx, (node) => resourceLeft(ctx, node, WOOD)),
	findWater: (ctx) => going(ctx, (node) => hasWater(ctx, node)),
	leaveCursedGround(ctx) {
		// Any journey leaves it with its next step.
		const [next] = ctx.world.job?.route ?? [];
		return next === undefined
			? going(ctx, (node) => !placeAt(ctx, node)?.cursed || isSheltered(ctx, node))
			: { node: next };
	}
};
