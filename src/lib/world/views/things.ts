import type { WorldContext } from '../context';
import { countIn, itemData } from '../items/bag';
import type { ItemKind } from '../items/data';
import type { Bag, Goods, Rarity } from '../items/state';

/** A pile of something, or one piece of gear. */
export interface ThingView {
	/** What commands take as `itemId`, `dropId` or `instanceId`. */
	id: string;
	itemId: string;
	/** Singular or plural, to suit the quantity. */
	name: string;
	kind: ItemKind;
	quantity: number;
	rarity: Rarity;
	/** Of one, in kg. */
	weight: number;
	story: boolean;
}

function thingView(
	ctx: WorldContext,
	itemId: string,
	quantity: number,
	id = itemId,
	rarity: Rarity = 'common'
): ThingView {
	const { name, plural, kind, weight, story } = itemData(ctx, itemId);
	return { id, itemId, name: quantity === 1 ? name : plural, kind, quantity, rarity, weight, story };
}

export function goodsView(ctx: WorldContext, goods: Goods): ThingView[] {
	return Object.entries(goods).map(([item, count]) => thingView(ctx, item, count));
}

export function bagView(ctx: WorldContext, { stacks, gear }: Bag): ThingView[] {
	return [
		...gear.map(({ id, item, rarity }) => thingView(ctx, item, 1, id, rarity)),
		...goodsView(ctx, stacks)
	];
}

export interface NeedView extends ThingView {
	carried: number;
}

export function needsView(ctx: WorldContext, needs: Goods): NeedView[] {
	return goodsView(ctx, needs).map((thing) => ({ ...thing, carried: countIn(ctx.world.pack, thing.itemId) }));
}
