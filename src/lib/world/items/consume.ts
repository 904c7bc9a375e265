import * as v from 'valibot';
import { indulgeForm, ingest, whyNotIngest, whyUnable } from '../../character';
import { CANNOT_ACT } from '../../character/being/able';
import { noArguments } from '../../kernel/arguments';
import { defineCommand, reject } from '../../kernel/commands';
import { hasWater } from '../buildings/buildings';
import type { WorldContext } from '../context';
import { knowsRecipe, learnRecipe } from '../work/recipes';
import { itemData, itemOf } from './bag';
import type { ItemData } from './data';
import { takeFromPack, whyLacking } from './pack';

function isGnawed(ctx: WorldContext, item: string): boolean {
	return item === 'WOOD' && ctx.character.form === 'beaver';
}

/** What consuming an item would do in the present form; undefined if it cannot be consumed. */
export function useOf(ctx: WorldContext, item: string): ItemData['use'] {
	return isGnawed(ctx, item) ? ctx.data.valley.gnaw.gives : itemData(ctx, item).use;
}

export function isFood({ kind, use }: ItemData): boolean {
	return (kind === 'food' || kind === 'meal') && (use?.hunger ?? 0) > 0;
}

const consume = defineCommand({
	about: 'Use up one of something: eat food, apply a remedy, bite an idol or learn a page.',
	args: v.strictObject({ itemId: v.string() }),
	rejections: [
		...CANNOT_ACT,
		'UnknownItem',
		'ItemNotInInventory',
		'ItemNotConsumable',
		'RecipeAlreadyKnown',
		'AlreadyBeast'
	],
	check(ctx: WorldContext, { itemId }) {
		const refusal = whyUnable(ctx, 'act') ?? whyLacking(ctx, ctx.world.pack, itemId, 1);
		if (refusal) return refusal;
		const item = itemOf(ctx.world.pack, itemId);
		const { plural, teaches } = itemData(ctx, item);
		const use = useOf(ctx, item);
		if (!use) return reject('ItemNotConsumable', { what: plural });
		return teaches && knowsRecipe(ctx, teaches) ? reject('RecipeAlreadyKnown') : whyNotIngest(ctx, use);
	},
	apply(ctx, { itemId }) {
		const item = itemOf(ctx.world.pack, itemId);
		const data = itemData(ctx, item);
		const use = useOf(ctx, item);
		const gnawed = isGnawed(ctx, item);
		takeFromPack(ctx, itemId, 1);
		ctx.emit(gnawed || isFood(data) ? { type: 'ate', item } : { type: 'used', item, kind: data.kind });
		if (gnawed) indulgeForm(ctx, 'gnaw');
		if (data.teaches) learnRecipe(ctx, data.teaches);
		if (use) ingest(ctx, use);
	}
});

const drink = defineCommand({
	about: 'Drink from a spring, a well or open water here.',
	args: noArguments,
	rejections: [...CANNOT_ACT, 'NoWaterHere'],
	check: (ctx: WorldContext) =>
		whyUnable(ctx, 'act') ?? (hasWater(ctx, ctx.world.node) ? undefined : reject('NoWaterHere')),
	apply(ctx) {
		ctx.emit({ type: 'drank' });
		ingest(ctx, ctx.data.valley.drink);
	}
});

export const consumeCommands = { consume, drink };
