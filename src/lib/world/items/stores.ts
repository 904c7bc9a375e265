import type { WorldContext } from '../context';
import { addTo, countIn, emptyBag, takeFrom } from './bag';
import type { Bag } from './state';

/** Somewhere that the woodcutter's things can be. */
export interface Store {
	kind: 'pack' | 'ground' | 'chest';
	node: number;
	bag: Bag;
}

export function allStores({ world }: WorldContext): Store[] {
	const stores: Store[] = [{ kind: 'pack', node: world.node, bag: world.pack }];
	for (const [node, bag] of Object.entries(world.ground))
		stores.push({ kind: 'ground', node: Number(node), bag });
	for (const { node, bag } of world.buildings) if (bag) stores.push({ kind: 'chest', node, bag });
	return stores;
}

export function storeOf(ctx: WorldContext, item: string): Store | undefined {
	const { pack, node } = ctx.world;
	// Nearly always the answer, and asked for with every line that Maud considers.
	if (countIn(pack, item) > 0) return { kind: 'pack', node, bag: pack };
	return allStores(ctx).find(({ bag }) => countIn(bag, item) > 0);
}

/** Carried, or on the ground or in a chest here. */
export function countAtHand(ctx: WorldContext, item: string): number {
	const { pack, buildings, node } = ctx.world;
	let count = countIn(pack, item) + countIn(groundAt(ctx, node), item);
	for (const { node: at, bag } of buildings) if (bag && at === node) count += countIn(bag, item);
	return count;
}

/** For reading only: bare ground has no bag in the save. */
export function groundAt({ world }: WorldContext, node: number): Bag {
	return world.ground[node] ?? emptyBag();
}

export function layOnGround({ world }: WorldContext, node: number, things: Bag): void {
	if (!isEmpty(things)) addTo((world.ground[node] ??= emptyBag()), things);
}

export function takeFromGround(ctx: WorldContext, node: number, reference: string, count: number): Bag {
	const ground = groundAt(ctx, node);
	const things = takeFrom(ground, reference, count);
	if (isEmpty(ground)) delete ctx.world.ground[node];
	return things;
}

export function isEmpty({ stacks, gear }: Bag): boolean {
	return gear.length === 0 && Object.values(stacks).every((count) => count === 0);
}
