import * as v from 'valibot';
import { whyUnable } from '../../character';
import { CANNOT_HANDLE } from '../../character/being/able';
import { quantity } from '../../kernel/arguments';
import { defineCommand, reject, type Rejection } from '../../kernel/commands';
import { buildingAt } from '../buildings/buildings';
import type { WorldContext } from '../context';
import { recoverAxe } from './axe';
import { addTo, contentsOf, emptyBag, itemOf, takeFrom, weightOf } from './bag';
import { AXE } from './data';
import { putInPack, roomFor, unpack, whyLacking } from './pack';
import type { Bag } from './state';

const args = v.strictObject({ chestId: v.string(), itemId: v.string(), quantity });
const AT_CHEST = [...CANNOT_HANDLE, 'ChestNotFound', 'ChestNotActive', 'UnknownItem'];

function whyNoChest(ctx: WorldContext, chestId: string): Rejection | undefined {
	const chest = buildingAt(ctx, 'STORAGE_CHEST', ctx.world.node);
	const unable = whyUnable(ctx, 'hands');
	if (unable) return unable;
	if (chest?.id !== chestId) return reject('ChestNotFound');
	return chest.stepsLeft > 0 ? reject('ChestNotActive') : undefined;
}

function chestHere(ctx: WorldContext): Bag {
	return buildingAt(ctx, 'STORAGE_CHEST', ctx.world.node)?.bag ?? emptyBag();
}

const deposit_to_chest = defineCommand({
	about: 'Put things in a finished chest here.',
	args,
	rejections: [...AT_CHEST, 'ItemNotInInventory', 'ChestFull'],
	check(ctx: WorldContext, { chestId, itemId, quantity }) {
		const { pack } = ctx.world;
		const refusal = whyNoChest(ctx, chestId) ?? whyLacking(ctx, pack, itemId, quantity);
		if (refusal) return refusal;
		const limit = ctx.data.valley.carrying.chest;
		const after = contentsOf(chestHere(ctx));
		const item = itemOf(pack, itemId);
		after[item] = (after[item] ?? 0) + quantity;
		return weightOf(ctx, after) > limit ? reject('ChestFull', { limit }) : undefined;
	},
	apply(ctx, { itemId, quantity: amount }) {
		const item = itemOf(ctx.world.pack, itemId);
		addTo(chestHere(ctx), unpack(ctx, itemId, amount));
		ctx.emit({ type: 'stored', item, amount });
		if (item === AXE) ctx.emit({ type: 'axe.stored' });
	}
});

const withdraw_from_chest = defineCommand({
	about: 'Take things from a finished chest here.',
	args,
	rejections: [...AT_CHEST, 'ItemNotInChest', 'OverEncumbered'],
	check(ctx: WorldContext, { chestId, itemId, quantity }) {
		const chest = chestHere(ctx);
		const refusal = whyNoChest(ctx, chestId) ?? whyLacking(ctx, chest, itemId, quantity, 'ItemNotInChest');
		return refusal ?? (roomFor(ctx, itemOf(chest, itemId)) < quantity ? reject('OverEncumbered') : undefined);
	},
	apply(ctx, { itemId, quantity: amount }) {
		const item = itemOf(chestHere(ctx), itemId);
		ctx.emit({ type: 'withdrew', item, amount });
		putInPack(ctx, takeFrom(chestHere(ctx), itemId, amount));
		if (item === AXE) recoverAxe(ctx);
	}
});

export const chestCommands = { deposit_to_chest, withdraw_from_chest };
