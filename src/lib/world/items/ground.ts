import * as v from 'valibot';
import { whyUnable } from '../../character';
import { CANNOT_ACT, CANNOT_HANDLE } from '../../character/being/able';
import { quantity } from '../../kernel/arguments';
import { defineCommand, reject } from '../../kernel/commands';
import type { WorldContext } from '../context';
import { recoverAxe } from './axe';
import { countIn, itemOf } from './bag';
import { AXE } from './data';
import { putInPack, roomFor, unpack, whyLacking } from './pack';
import { groundAt, layOnGround, takeFromGround } from './stores';

const drop = defineCommand({
	about: 'Put something on the ground, where it stays. The quantity is 1 unless given.',
	args: v.strictObject({ itemId: v.string(), quantity: v.optional(quantity, 1) }),
	rejections: [...CANNOT_HANDLE, 'UnknownItem', 'ItemNotInInventory'],
	check: (ctx: WorldContext, { itemId, quantity }) =>
		whyUnable(ctx, 'hands') ?? whyLacking(ctx, ctx.world.pack, itemId, quantity),
	apply(ctx, { itemId, quantity: amount }) {
		const item = itemOf(ctx.world.pack, itemId);
		layOnGround(ctx, ctx.world.node, unpack(ctx, itemId, amount));
		ctx.emit({ type: 'dropped', item, amount });
		if (item === AXE) ctx.emit({ type: 'axe.dropped' });
	}
});

const pickup = defineCommand({
	about:
		'Take a pile from the ground, or as much of it as can be carried. An item id will do for its drop id.',
	args: v.strictObject({ dropId: v.string() }),
	rejections: [...CANNOT_ACT, 'GroundItemNoLongerAvailable', 'OverEncumbered'],
	check(ctx: WorldContext, { dropId }) {
		const ground = groundAt(ctx, ctx.world.node);
		const unable = whyUnable(ctx, 'act');
		if (unable) return unable;
		if (countIn(ground, dropId) === 0) return reject('GroundItemNoLongerAvailable');
		return roomFor(ctx, itemOf(ground, dropId)) === 0 ? reject('OverEncumbered') : undefined;
	},
	apply(ctx, { dropId }) {
		const { node } = ctx.world;
		const ground = groundAt(ctx, node);
		const item = itemOf(ground, dropId);
		const amount = Math.min(countIn(ground, dropId), roomFor(ctx, item));
		ctx.emit({ type: 'picked_up', item, amount });
		putInPack(ctx, takeFromGround(ctx, node, dropId, amount));
		if (item === AXE) recoverAxe(ctx);
	}
});

export const groundCommands = { drop, pickup };
