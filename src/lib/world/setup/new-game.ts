import type { System } from '../../kernel/system';
import { entry, own, setOwn } from '../../kernel/values';
import { buildingAt, complete, layFoundation } from '../buildings/buildings';
import type { WorldContext } from '../context';
import { takeAxeInHand } from '../items/axe';
import { itemData, makeGoods } from '../items/bag';
import { AXE } from '../items/data';
import { receive } from '../items/pack';
import { layOnGround, storeOf } from '../items/stores';
import { within } from '../map/hex';
import { nodeOf } from '../map/nodes';
import { sightRange } from '../map/sight';
import { createNeighbour } from '../neighbours/rounds';

/** A story item is laid out only if it has never been part of this game. */
function layStoryItems(ctx: WorldContext, place: string): void {
	for (const item in entry(ctx.data.places, place).items) {
		if (!itemData(ctx, item).story || ctx.world.handled.includes(item) || storeOf(ctx, item)) continue;
		layOnGround(ctx, nodeOf(ctx, place), makeGoods(ctx, { [item]: 1 }));
	}
}

/** Gives a place whichever of its buildings it lacks, and the things that it has not been given before. */
export function furnish(ctx: WorldContext, place: string): void {
	const { buildings, items, known } = entry(ctx.data.places, place);
	const node = nodeOf(ctx, place);
	for (const type of buildings)
		if (!buildingAt(ctx, type, node)) complete(ctx, layFoundation(ctx, type, node));
	const given = own(ctx.world.furnished ?? {}, place) ?? {};
	const owed = Object.entries(items)
		.map(([item, count]) => [item, count - (own(given, item) ?? 0)] as const)
		.filter(([item, count]) => count > 0 && !itemData(ctx, item).story);
	layOnGround(ctx, node, makeGoods(ctx, Object.fromEntries(owed)));
	for (const [item] of owed) setOwn(given, item, items[item]!);
	setOwn((ctx.world.furnished ??= {}), place, given);
	layStoryItems(ctx, place);
	if (known) ctx.world.seen[node] ??= [ctx.clock.world, ctx.clock.world];
}

export function issueAxe(ctx: WorldContext): void {
	receive(ctx, AXE, 1);
	takeAxeInHand(ctx);
}

/** Sets the scene for a new game, without a single event: none of it is news. */
export const newGameSystem: System<WorldContext> = {
	started(ctx) {
		const { world, data } = ctx;
		issueAxe(ctx);
		for (const place in data.places) furnish(ctx, place);
		for (const who in data.neighbours) world.neighbours[who] = createNeighbour(ctx, who);
		for (const node of within(world.node, sightRange(ctx))) world.seen[node] = [0, 0];
		const fire = buildingAt(ctx, 'CAMPFIRE', world.node);
		if (fire) fire.fuel = data.valley.fire.first;
	}
};
