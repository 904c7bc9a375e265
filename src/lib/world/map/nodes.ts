import { hash } from '../../kernel/hash';
import { entry } from '../../kernel/values';
import type { WorldContext } from '../context';
import { WILD, type PlaceData, type TerrainData } from './data';
import type { Valley } from './state';

export function terrainIdAt({ world }: WorldContext, node: number): string {
	return world.valley.terrain[node] ?? '';
}

export function terrainAt(ctx: WorldContext, node: number): TerrainData {
	return entry(ctx.data.terrains, terrainIdAt(ctx, node));
}

/** Finding a route asks what is at a node some thousand times. */
const placesByNode = new WeakMap<Valley['places'], Map<number, string>>();

export function placeIdAt({ world }: WorldContext, node: number): string {
	const { places } = world.valley;
	let index = placesByNode.get(places);
	if (!index) {
		index = new Map(Object.entries(places).map(([id, at]) => [at, id]));
		placesByNode.set(places, index);
	}
	return index.get(node) ?? WILD;
}

export function placeAt(ctx: WorldContext, node: number): PlaceData | undefined {
	return ctx.data.places[placeIdAt(ctx, node)];
}

export function nodeOf({ world }: WorldContext, place: string): number {
	return entry(world.valley.places, place);
}

/** A place whose way in has not been found. It passes for wild land, and cannot be entered. */
export function isHidden(ctx: WorldContext, node: number): boolean {
	const entrance = placeAt(ctx, node)?.entrance;
	return entrance !== undefined && !ctx.world.secrets.includes(entrance.secret);
}

/** The place as the woodcutter knows it. */
export function apparentPlaceId(ctx: WorldContext, node: number): string {
	return isHidden(ctx, node) ? WILD : placeIdAt(ctx, node);
}

/** From 0 up to 1, and always the same for one valley, node and subject. */
export function fixedRoll({ world }: WorldContext, node: number, subject: string): number {
	return (parseInt(hash(`${subject} ${world.valley.seed} ${node}`), 36) % 9973) / 9973;
}

export function nameOfNode(ctx: WorldContext, node: number): string {
	const { names, name } = terrainAt(ctx, node);
	const place = ctx.data.places[apparentPlaceId(ctx, node)];
	return place?.name ?? names[Math.floor(fixedRoll(ctx, node, 'name') * names.length)] ?? name;
}
