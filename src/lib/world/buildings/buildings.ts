import type { WorldContext } from '../context';
import { emptyBag } from '../items/bag';
import { placeAt, terrainAt } from '../map/nodes';
import type { Building, BuildingType } from './state';

export function buildingsAt({ world }: WorldContext, node: number): Building[] {
	return world.buildings.filter((building) => building.node === node);
}

/** Finished or not. */
export function buildingAt({ world }: WorldContext, type: BuildingType, node: number): Building | undefined {
	return world.buildings.find((building) => building.node === node && building.type === type);
}

/** There is a finished one. */
export function stands(ctx: WorldContext, type: BuildingType, node: number): boolean {
	return buildingAt(ctx, type, node)?.stepsLeft === 0;
}

export function layFoundation(ctx: WorldContext, type: BuildingType, node: number): Building {
	const building = {
		id: ctx.newId(type.toLowerCase()),
		type,
		node,
		stepsLeft: ctx.data.buildings[type].steps
	};
	ctx.world.buildings.push(building);
	return building;
}

export function complete(ctx: WorldContext, building: Building): void {
	building.stepsLeft = 0;
	if (building.type === 'CAMPFIRE') building.fuel = ctx.data.valley.fire.new;
	if (building.type === 'STORAGE_CHEST') building.bag = emptyBag();
}

export function fuelAt(ctx: WorldContext, node: number): number {
	return buildingAt(ctx, 'CAMPFIRE', node)?.fuel ?? 0;
}

export function isFireLit(ctx: WorldContext, node: number): boolean {
	return fuelAt(ctx, node) > 0;
}

export function isSheltered(ctx: WorldContext, node: number): boolean {
	return placeAt(ctx, node)?.roofed === true || stands(ctx, 'SHELTER', node);
}

export function hasWater(ctx: WorldContext, node: number): boolean {
	return terrainAt(ctx, node).water || placeAt(ctx, node)?.water === true || stands(ctx, 'WELL', node);
}

export function isPaved(ctx: WorldContext, node: number): boolean {
	return stands(ctx, 'ROAD', node) || stands(ctx, 'BRIDGE', node);
}
