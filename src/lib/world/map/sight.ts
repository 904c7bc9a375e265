import { rankOf, stat } from '../../character';
import type { WorldContext } from '../context';
import { WILD } from './data';
import { distance, within } from './hex';
import { apparentPlaceId, placeAt, terrainAt } from './nodes';

export function sightRange(ctx: WorldContext): number {
	const { node } = ctx.world;
	const { hexes, awarenessRanksPerHex } = ctx.data.valley.sight;
	const height = placeAt(ctx, node)?.height ?? terrainAt(ctx, node).height;
	const skill = Math.floor(rankOf(ctx, 'AWARENESS') / awarenessRanksPerHex);
	return Math.max(0, Math.floor(hexes + height + skill + stat(ctx, 'sight')));
}

export function inSight(ctx: WorldContext, node: number): boolean {
	return distance(ctx.world.node, node) <= sightRange(ctx);
}

export function isKnown({ world }: WorldContext, node: number): boolean {
	return node in world.seen;
}

/** Puts a node on the map, and tells of a named place that is new to it. */
export function chart(ctx: WorldContext, node: number): void {
	const now = ctx.clock.world;
	const first = ctx.world.seen[node]?.[0];
	ctx.world.seen[node] = [first ?? now, now];
	const place = apparentPlaceId(ctx, node);
	if (first === undefined && place !== WILD) ctx.emit({ type: 'sighted', place });
}

export function survey(ctx: WorldContext, hexes = sightRange(ctx)): void {
	for (const node of within(ctx.world.node, hexes)) chart(ctx, node);
}
