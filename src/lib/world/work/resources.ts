import { entry, own } from '../../kernel/values';
import { buildingsAt } from '../buildings/buildings';
import type { WorldContext } from '../context';
import type { Goods } from '../items/state';
import { apparentPlaceId, fixedRoll, terrainAt } from '../map/nodes';

/** How many jobs' worth of each resource a node holds when it is whole. */
export function stocksAt(ctx: WorldContext, node: number): Goods {
	const place = ctx.data.places[apparentPlaceId(ctx, node)];
	const stocks: Goods = { ...place?.resources };
	if (!place) {
		for (const [item, [chance, most]] of Object.entries(terrainAt(ctx, node).resources)) {
			if (fixedRoll(ctx, node, item) < chance) stocks[item] = most;
		}
	}
	for (const { type, stepsLeft } of buildingsAt(ctx, node)) {
		if (stepsLeft > 0) continue;
		for (const [item, most] of Object.entries(ctx.data.buildings[type].grows))
			stocks[item] = (stocks[item] ?? 0) + most;
	}
	return Object.fromEntries(Object.entries(stocks).filter(([item]) => item in ctx.data.resources));
}

/** Regrowth is worked out from the clock, so it costs nothing by the second and needs no catching up. */
function secondsToWhole(ctx: WorldContext, node: number, item: string): number {
	return Math.max(0, (ctx.world.regrown[`${node}.${item}`] ?? 0) - ctx.clock.world);
}

export function resourceLeft(ctx: WorldContext, node: number, item: string): number {
	const most = own(stocksAt(ctx, node), item);
	if (most === undefined) return 0;
	return Math.max(
		0,
		most - Math.ceil(secondsToWhole(ctx, node, item) / entry(ctx.data.resources, item).regrows)
	);
}

export function takeResource(ctx: WorldContext, item: string): void {
	const { node, regrown } = ctx.world;
	regrown[`${node}.${item}`] =
		ctx.clock.world + secondsToWhole(ctx, node, item) + entry(ctx.data.resources, item).regrows;
}

export function regrowHere(ctx: WorldContext): void {
	const { node, regrown } = ctx.world;
	for (const item in stocksAt(ctx, node)) delete regrown[`${node}.${item}`];
}

/** Keeps the save small. */
export function forgetRegrown({ world: { regrown }, clock }: WorldContext): void {
	for (const [key, time] of Object.entries(regrown)) if (time <= clock.world) delete regrown[key];
}
