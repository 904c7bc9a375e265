import { stat } from '../../character';
import { reject, type Rejection } from '../../kernel/commands';
import { own } from '../../kernel/values';
import type { WorldContext } from '../context';
import { learnRecipe } from '../work/recipes';
import {
	addTo,
	contentsOf,
	countIn,
	emptyBag,
	itemData,
	itemOf,
	listGoods,
	makeGoods,
	shortfall,
	takeFrom,
	weightOf
} from './bag';
import { AXE } from './data';
import { isNeeded, whyNeeded } from './needed';
import type { Bag, Goods, Rarity } from './state';
import { isEmpty, layOnGround, storeOf } from './stores';
import { refreshWorn } from './worn';

export function capacity(ctx: WorldContext): number {
	return ctx.character.attributes.strength * ctx.data.valley.carrying.perStrength * stat(ctx, 'carry');
}

export function load(ctx: WorldContext): number {
	return weightOf(ctx, contentsOf(ctx.world.pack));
}

export function isOverloaded(ctx: WorldContext): boolean {
	return load(ctx) > capacity(ctx);
}

/** How many more of an item fit. There is always room for what the story needs. */
export function roomFor(ctx: WorldContext, item: string): number {
	const { weight, story } = itemData(ctx, item);
	return story || weight === 0
		? Infinity
		: Math.max(0, Math.floor((capacity(ctx) - load(ctx)) / weight + 1e-9));
}

/** Everything that enters the pack comes this way, whatever it weighs. */
export function putInPack(ctx: WorldContext, things: Bag): void {
	addTo(ctx.world.pack, things);
	for (const item in contentsOf(things)) {
		const { teaches, use, gear, story } = itemData(ctx, item);
		if (story && !ctx.world.handled.includes(item)) ctx.world.handled.push(item);
		// A page teaches when it is read; a torn costume, as soon as it is held up.
		if (teaches && !use) learnRecipe(ctx, teaches);
		if (gear?.axe) provokeJealousy(ctx, item);
	}
}

export function provokeJealousy(ctx: WorldContext, item: string): void {
	if (item !== AXE && storeOf(ctx, AXE)?.node === ctx.world.node) ctx.emit({ type: 'axe.jealous', item });
}

/**
 * Everything that the woodcutter parts with goes this way, and it gives nothing that the story needs.
 * `taker` is the recipe or storylet that asks.
 */
export function takeFromPack(ctx: WorldContext, reference: string, count: number, taker?: string): Bag {
	const { pack, spent } = ctx.world;
	const item = itemOf(pack, reference);
	if (isNeeded(ctx.data, item, taker)) return emptyBag();
	const things = unpack(ctx, reference, count);
	if (!isEmpty(things) && isNeeded(ctx.data, item) && !spent.includes(item)) spent.push(item);
	return things;
}

/** Only for putting things on the ground or in a chest. Spare gear goes before what is worn. */
export function unpack(ctx: WorldContext, reference: string, count: number): Bag {
	const things = takeFrom(ctx.world.pack, reference, count, Object.values(ctx.world.worn));
	if (things.gear.length > 0) refreshWorn(ctx);
	return things;
}

export function receive(ctx: WorldContext, item: string, count: number, rarity?: Rarity): void {
	putInPack(ctx, makeGoods(ctx, { [item]: count }, rarity));
}

/** Packs what fits of something new, and leaves the rest on the ground. */
export function stow(ctx: WorldContext, item: string, count: number): void {
	const packed = Math.min(count, roomFor(ctx, item));
	if (packed > 0) receive(ctx, item, packed);
	if (packed === count) return;
	layOnGround(ctx, ctx.world.node, makeGoods(ctx, { [item]: count - packed }));
	ctx.emit({ type: 'pack.full', item });
}

export function useUp(ctx: WorldContext, goods: Goods, taker?: string): void {
	for (const [item, count] of Object.entries(goods)) takeFromPack(ctx, item, count, taker);
}

export function whyShort(ctx: WorldContext, needs: Goods, taker?: string): Rejection | undefined {
	const missing = shortfall(ctx.world.pack, needs);
	return Object.keys(missing).length > 0
		? reject('MissingMaterials', { what: listGoods(ctx, missing) })
		: whyNeeded(ctx, needs, taker);
}

/** Why a bag cannot give up that many of something that the player has named. */
export function whyLacking(
	ctx: WorldContext,
	bag: Bag,
	reference: string,
	count: number,
	reason = 'ItemNotInInventory'
): Rejection | undefined {
	const item = itemOf(bag, reference);
	if (!own(ctx.data.items, item)) return reject('UnknownItem', { item });
	return countIn(bag, reference) < count
		? reject(reason, { what: listGoods(ctx, { [item]: count }) })
		: undefined;
}
