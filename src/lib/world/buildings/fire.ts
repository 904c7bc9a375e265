import * as v from 'valibot';
import { whyUnable } from '../../character';
import { CANNOT_HANDLE } from '../../character/being/able';
import { defineCommand, reject } from '../../kernel/commands';
import type { Facts } from '../../kernel/facts';
import type { System } from '../../kernel/system';
import type { WorldContext } from '../context';
import { itemData } from '../items/bag';
import { takeFromPack } from '../items/pack';
import { CAMP } from '../map/data';
import { nodeOf } from '../map/nodes';
import { buildingAt, complete, fuelAt, isFireLit, isSheltered, layFoundation, stands } from './buildings';
import type { Building } from './state';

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

function spend(ctx: WorldContext, fire: Building, fuel: number): void {
	const { low } = ctx.data.valley.fire;
	const before = fire.fuel;
	if (!before) return;
	fire.fuel = Math.max(0, before - fuel);
	if (fire.node !== ctx.world.node) return;
	if (fire.fuel === 0) ctx.emit({ type: 'fire.died' });
	else if (before > low && fire.fuel <= low) ctx.emit({ type: 'fire.low' });
}

function burn(ctx: WorldContext): void {
	const { raining, buildings } = ctx.world;
	for (const fire of buildings) {
		if (fire.fuel)
			spend(ctx, fire, raining && !isSheltered(ctx, fire.node) ? ctx.data.valley.fire.rainRate : 1);
	}
}

function campFire(ctx: WorldContext): Building | undefined {
	return buildingAt(ctx, 'CAMPFIRE', nodeOf(ctx, CAMP));
}

/** A tale burns no fuel, but a shower on an open fire still takes its share. */
function douse(ctx: WorldContext, seconds: number): void {
	const { node, raining } = ctx.world;
	const fire = buildingAt(ctx, 'CAMPFIRE', node);
	if (fire && raining && !isSheltered(ctx, node))
		spend(ctx, fire, seconds * (ctx.data.valley.fire.rainRate - 1));
}

export const fireSystem: System<WorldContext> = {
	everySecond: burn,
	absence(ctx, seconds) {
		// The camp's own fire is kept in.
		for (const fire of ctx.world.buildings) if (fire !== campFire(ctx)) spend(ctx, fire, seconds);
	},
	keepHouse(ctx) {
		const fire = campFire(ctx);
		if (fire) fire.fuel = Math.max(fire.fuel ?? 0, ctx.data.valley.fire.first);
	},
	on: { 'tale.ticked': (ctx, { seconds }) => douse(ctx, seconds) }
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
