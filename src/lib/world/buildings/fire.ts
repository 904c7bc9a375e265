import * as v from 'valibot';
import { whyUnable } from '../../character';
import { CANNOT_HANDLE } from '../../character/being/able';
import { defineCommand, reject } from '../../kernel/commands';
import type { Facts } from '../../kernel/facts';
import type { System } from '../../kernel/system';
import type { WorldContext } from '../context';
import { itemData } from '../items/bag';
import { takeFromPack } from '../items/pack';
import { buildingAt, complete, fuelAt, isFireLit, isSheltered, layFoundation, stands } from './buildings';

/** The fuel asked for, or else the humblest that is carried. */
function fuelToBurn(ctx: WorldContext, wanted?: string): { item: string; seconds: number } | undefined {
	return Object.keys(ctx.world.pack.stacks)
		.map((item) => ({ item, seconds: itemData(ctx, item).fuel ?? 0 }))
		.filter(({ item, seconds }) => seconds > 0 && item === (wanted ?? item))
		.sort((a, b) => a.seconds - b.seconds)[0];
}

/** Feeds the fire here, and makes one if there is none. */
export function kindle(ctx: WorldContext, seconds: number): void {
	const { node } = ctx.world;
	const fuel = fuelAt(ctx, node);
	const fire = buildingAt(ctx, 'CAMPFIRE', node) ?? layFoundation(ctx, 'CAMPFIRE', node);
	complete(ctx, fire);
	fire.fuel = Math.min(ctx.data.valley.fire.most, fuel + seconds);
	ctx.emit({ type: 'fire.tended', relit: fuel === 0 });
}

const tend_fire = defineCommand({
	about: 'Feed the campfire here, or light it again. It takes a log unless another fuel is named.',
	args: v.strictObject({ itemId: v.optional(v.string()) }),
	rejections: [...CANNOT_HANDLE, 'NoFireHere', 'NoFuel', 'FireIsFull'],
	check(ctx: WorldContext, { itemId }) {
		const { node } = ctx.world;
		const unable = whyUnable(ctx, 'hands');
		if (unable) return unable;
		if (!stands(ctx, 'CAMPFIRE', node)) return reject('NoFireHere');
		const fuel = fuelToBurn(ctx, itemId);
		if (!fuel) return reject('NoFuel');
		// Refused only when most of the fuel would be wasted.
		return fuelAt(ctx, node) + fuel.seconds / 2 > ctx.data.valley.fire.most
			? reject('FireIsFull')
			: undefined;
	},
	apply(ctx, { itemId }) {
		const fuel = fuelToBurn(ctx, itemId);
		if (!fuel) return;
		takeFromPack(ctx, fuel.item, 1);
		kindle(ctx, fuel.seconds);
	}
});

function burn(ctx: WorldContext, seconds: number, wet: boolean): void {
	const { low, rainRate } = ctx.data.valley.fire;
	for (const fire of ctx.world.buildings) {
		const before = fire.fuel;
		if (!before) continue;
		fire.fuel = Math.max(0, before - seconds * (wet && !isSheltered(ctx, fire.node) ? rainRate : 1));
		if (fire.node !== ctx.world.node) continue;
		if (fire.fuel === 0) ctx.emit({ type: 'fire.died' });
		else if (before > low && fire.fuel <= low) ctx.emit({ type: 'fire.low' });
	}
}

export const fireSystem: System<WorldContext> = {
	everySecond: (ctx) => burn(ctx, 1, ctx.world.raining),
	absence: (ctx, seconds) => burn(ctx, seconds, false)
};

export const fireCommands = { tend_fire };

export const fireFacts = {
	fire_lit: {
		about: 'A campfire is burning here.',
		kind: 'boolean',
		read: (ctx) => isFireLit(ctx, ctx.world.node)
	},
	fire_fuel: {
		about: 'Seconds of burning left in the fire here.',
		kind: 'number',
		range: [0, Infinity],
		read: (ctx) => fuelAt(ctx, ctx.world.node)
	}
} as const satisfies Facts<WorldContext>;
