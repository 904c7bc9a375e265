import { beingOf, removeBeing } from '../../character';
import { Random, seedRandom } from '../../kernel/random';
import type { System } from '../../kernel/system';
import { own } from '../../kernel/values';
import type { WorldContext } from '../context';
import { addTo, contentsOf, itemData, makeGoods, takeFrom } from '../items/bag';
import { AXE } from '../items/data';
import { followRenames } from '../items/renamed';
import { SLOTS, type Bag, type Goods } from '../items/state';
import { allStores, storeOf } from '../items/stores';
import { refreshWorn, wornIn } from '../items/worn';
import { sitePlace } from '../map/generate';
import { createNeighbour } from '../neighbours/rounds';
import { furnish, issueAxe, layStoryItems } from './new-game';

// A save outlives the data that it was made with. These bring it into line, and destroy nothing of the player's.

const SITING_STREAM = 4;

function isItem(ctx: WorldContext, item: string): boolean {
	return own(ctx.data.items, item) !== undefined;
}

/** Moves what the data no longer knows into `aside`, and re-forms what has become gear or stopped being it. */
function reconcileBag(ctx: WorldContext, bag: Bag, aside?: Bag): void {
	for (const [item, count] of Object.entries(contentsOf(bag))) {
		const known = isItem(ctx, item);
		if (known && item in bag.stacks === !itemData(ctx, item).gear) continue;
		const things = takeFrom(bag, item, count);
		if (known) addTo(bag, makeGoods(ctx, { [item]: count }));
		else if (aside) addTo(aside, things);
	}
}

function reconcileItems(ctx: WorldContext): void {
	const { aside, pack, worn, neighbours } = ctx.world;
	for (const [item, count] of Object.entries(contentsOf(aside))) {
		if (isItem(ctx, item)) addTo(pack, takeFrom(aside, item, count));
	}
	for (const { bag } of allStores(ctx)) reconcileBag(ctx, bag, aside);
	for (const { bag } of Object.values(neighbours)) reconcileBag(ctx, bag);
	for (const slot of SLOTS) {
		const gear = wornIn(ctx, slot);
		if (gear && !itemData(ctx, gear.item).gear?.slots.includes(slot)) delete worn[slot];
	}
	if (!storeOf(ctx, AXE)) issueAxe(ctx);
	refreshWorn(ctx);
}

/** Where a new place would get in the player's way. */
function nodesInUse(ctx: WorldContext): number[] {
	const { safeNode, job, buildings, neighbours } = ctx.world;
	const standing = [...allStores(ctx), ...buildings, ...Object.values(neighbours)];
	return [safeNode, ...(job?.route ?? []), ...standing.map(({ node }) => node)];
}

/** A place that is gone turns wild, with its buildings and goods where they were. A new one is found room. */
function reconcileValley(ctx: WorldContext): void {
	const { data, world } = ctx;
	const { valley } = world;
	valley.terrain = valley.terrain.map((terrain) => (terrain in data.terrains ? terrain : 'meadow'));
	for (const place in valley.places) if (!(place in data.places)) delete valley.places[place];
	for (const place in data.places) {
		if (place in valley.places) layStoryItems(ctx, place);
		else {
			sitePlace(valley, data, place, new Random(seedRandom(valley.seed, SITING_STREAM)), nodesInUse(ctx));
			furnish(ctx, place);
		}
	}
}

function reconcileCompany(ctx: WorldContext): void {
	const { data, world } = ctx;
	for (const who in world.neighbours) if (!(who in data.neighbours)) delete world.neighbours[who];
	for (const who in data.neighbours) world.neighbours[who] ??= createNeighbour(ctx, who);
	const exists = (goods: Goods): boolean => Object.keys(goods).every((item) => isItem(ctx, item));
	world.trades = world.trades.filter(
		({ who, give, get }) => who in data.neighbours && exists(give) && exists(get)
	);
	for (const { id, kind } of world.creatures) if (!(kind in data.creatures)) removeBeing(ctx, id);
	world.creatures = world.creatures.filter(({ id }) => beingOf(ctx, id));
}

export const reconcileSystem: System<WorldContext> = {
	loaded(ctx) {
		followRenames(ctx);
		reconcileItems(ctx);
		reconcileValley(ctx);
		reconcileCompany(ctx);
	}
};
