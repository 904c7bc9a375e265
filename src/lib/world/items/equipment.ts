import * as v from 'valibot';
import { whyUnable } from '../../character';
import { CANNOT_HANDLE } from '../../character/being/able';
import { defineCommand, reject } from '../../kernel/commands';
import type { Facts } from '../../kernel/facts';
import type { System } from '../../kernel/system';
import type { WorldContext } from '../context';
import { findGear, itemData } from './bag';
import { provokeJealousy, whyLacking } from './pack';
import { SLOTS } from './state';
import { gearInUse, isTwoHanded, refreshWorn, takeOff, wear, wornIn } from './worn';

const slot = v.picklist(SLOTS);

const equip_item = defineCommand({
	about: 'Wear or hold a piece of gear, named by its own id or its item. A two-handed one locks OFF_HAND.',
	args: v.strictObject({ instanceId: v.string(), slot }),
	rejections: [
		...CANNOT_HANDLE,
		'UnknownItem',
		'ItemNotInInventory',
		'NotEquipment',
		'WrongSlot',
		'AlreadyEquipped',
		'OffHandLocked'
	],
	check(ctx: WorldContext, { instanceId, slot }) {
		const refusal = whyUnable(ctx, 'hands') ?? whyLacking(ctx, ctx.world.pack, instanceId, 1);
		if (refusal) return refusal;
		const gear = findGear(ctx.world.pack, instanceId);
		if (!gear) return reject('NotEquipment');
		if (!itemData(ctx, gear.item).gear?.slots.includes(slot)) return reject('WrongSlot');
		if (wornIn(ctx, slot) === gear) return reject('AlreadyEquipped');
		const held = wornIn(ctx, 'MAIN_HAND');
		const locked = slot === 'OFF_HAND' && held && isTwoHanded(ctx, held);
		return locked ? reject('OffHandLocked', { item: itemData(ctx, held.item).name }) : undefined;
	},
	apply(ctx, { instanceId, slot }) {
		const gear = findGear(ctx.world.pack, instanceId);
		if (!gear) return;
		wear(ctx, gear, slot);
		if (itemData(ctx, gear.item).gear?.axe) provokeJealousy(ctx, gear.item);
	}
});

const unequip_slot = defineCommand({
	about: 'Put what is in a slot back in the pack. An empty slot stays empty.',
	args: v.strictObject({ slot }),
	rejections: CANNOT_HANDLE,
	check: (ctx: WorldContext) => whyUnable(ctx, 'hands'),
	apply(ctx, { slot }) {
		if (wornIn(ctx, slot)) takeOff(ctx, slot);
		else ctx.emit({ type: 'result', command: 'unequip_slot', result: { kind: 'empty', slot } });
	}
});

export const equipmentSystem: System<WorldContext> = {
	on: { 'form.changed': refreshWorn }
};

export const equipmentCommands = { equip_item, unequip_slot };

export const equipmentFacts = {
	wearing: {
		about: 'That item is worn or in hand.',
		kind: 'boolean',
		key: 'items',
		read: (ctx, item) => gearInUse(ctx).some((gear) => gear.item === item)
	}
} as const satisfies Facts<WorldContext>;
