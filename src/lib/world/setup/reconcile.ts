import { beingOf, removeBeing } from '../../character';
import { Random, seedRandom } from '../../kernel/random';
import type { System } from '../../kernel/system';
import { entry, own, setOwn } from '../../kernel/values';
import type { WorldContext } from '../context';
import { addTo, contentsOf, emptyBag, findGear, itemData, makeGoods, takeFrom } from '../items/bag';
import { AXE } from '../items/data';
import { followRenames } from '../items/renamed';
import { returnLostItems } from '../items/return-lost';
import { SLOTS, type Bag, type Goods } from '../items/state';
import { allStores, isEmpty, layOnGround, storeOf } from '../items/stores';
import { refreshWorn, wornIn } from '../items/worn';
import { WILD } from '../map/data';
import { putPlace, sitePlace } from '../map/generate';
import { nodeOf, placeIdAt } from '../map/nodes';
import { createNeighbour } from '../neighbours/rounds';
import { stopJob } from '../work/jobs';
import { furnish, issueAxe } from './new-game';
import type { Shelf } from './state';

// A save outlives the data that it was made with. These bring it into line, and destroy nothing of the player's.

const SITING_STREAM = 4;

function isItem(ctx: WorldContext, item: string): boolean {
	return own(ctx.data.items, item) !== undefined;
}

/** Takes out what the data no longer knows, and re-forms what has become gear or stopped being it. */
function reconcileBag(ctx: WorldContext, bag: Bag): Bag {
	const unknown = emptyBag();
	for (const [item, count] of Object.entries(contentsOf(bag))) {
		const known = isItem(ctx, item);
		if (known && item in bag.stacks === !itemData(ctx, item).gear) continue;
		const things = takeFrom(bag, item, count);
		if (known) addTo(bag, makeGoods(ctx, { [item]: count }));
		else addTo(unknown, things);
	}
	return unknown;
}

/** Takes out what the data knows again. */
function takeKnown(ctx: WorldContext, bag: Bag): Bag {
	const known = emptyBag();
	for (const [item, count] of Object.entries(contentsOf(bag)))
		if (isItem(ctx, item)) addTo(known, takeFrom(bag, item, count));
	return known;
}

function reconcileStores(ctx: WorldContext, { goods }: Shelf): void {
	const { aside, pack } = ctx.world;
	addTo(pack, takeKnown(ctx, aside));
	for (const [key, { ground, chest }] of Object.entries(goods)) {
		const node = Number(key);
		const standing = allStores(ctx).find((store) => store.kind === 'chest' && store.node === node);
		addTo(standing?.bag ?? ground, takeKnown(ctx, chest));
		layOnGround(ctx, node, takeKnown(ctx, ground));
		if (isEmpty(ground) && isEmpty(chest)) delete goods[key];
	}
	for (const { kind, node, bag } of allStores(ctx)) {
		const unknown = reconcileBag(ctx, bag);
		if (isEmpty(unknown)) continue;
		addTo(
			kind === 'pack' ? aside : (goods[node] ??= { ground: emptyBag(), chest: emptyBag() })[kind],
			unknown
		);
		if (kind === 'ground' && isEmpty(bag)) delete ctx.world.ground[node];
	}
}

/** Clothes that come back are worn again, unless something else has taken their place. */
function reconcileWorn(ctx: WorldContext, shelf: Shelf): void {
	const { aside, pack, worn } = ctx.world;
	for (const slot of SLOTS) {
		const id = worn[slot];
		if (id && findGear(aside, id) && !slot.endsWith('_HAND')) shelf.worn[id] = slot;
		const back = pack.gear.find((gear) => shelf.worn[gear.id] === slot);
		if (back && !wornIn(ctx, slot)) worn[slot] = back.id;
		const gear = wornIn(ctx, slot);
		if (gear && !itemData(ctx, gear.item).gear?.slots.includes(slot)) delete worn[slot];
	}
	for (const id in shelf.worn) if (!findGear(aside, id)) delete shelf.worn[id];
	if (!storeOf(ctx, AXE)) issueAxe(ctx);
	refreshWorn(ctx);
}

/** Where a new place would get in the player's way. */
function nodesInUse(ctx: WorldContext): number[] {
	const { safeNode, job, buildings, neighbours } = ctx.world;
	const standing = [...allStores(ctx), ...buildings, ...Object.values(neighbours)];
	return [safeNode, ...(job?.route ?? []), ...standing.map(({ node }) => node)];
}

/** An older game kept no record. It is taken to have had each thing that it has ever held, or that lies anywhere. */
function recallFurnishing(ctx: WorldContext, place: string): void {
	if (own(ctx.world.furnished ?? {}, place)) return;
	const had = Object.entries(entry(ctx.data.places, place).items).filter(
		([item]) => ctx.world.handled.includes(item) || storeOf(ctx, item)
	);
	setOwn((ctx.world.furnished ??= {}), place, Object.fromEntries(had));
}

/** A place that is gone turns wild, with its buildings and goods where they were. A new one is found room. */
function reconcileValley(ctx: WorldContext, shelf: Shelf): void {
	const { data, world } = ctx;
	const { valley } = world;
	valley.terrain = valley.terrain.map((terrain) => (terrain in data.terrains ? terrain : 'meadow'));
	const sited = Object.entries(valley.places);
	for (const [place, node] of sited) if (!(place in data.places)) shelf.places[place] = node;
	Object.assign(valley, { places: Object.fromEntries(sited.filter(([place]) => place in data.places)) });
	for (const [place, { terrain }] of Object.entries(data.places)) {
		const former = own(shelf.places, place);
		delete shelf.places[place];
		if (former !== undefined && placeIdAt(ctx, former) === WILD) putPlace(valley, place, former);
		if (place in valley.places) recallFurnishing(ctx, place);
		else {
			const inUse = [...nodesInUse(ctx), ...Object.values(shelf.places)];
			sitePlace(valley, data, place, new Random(seedRandom(valley.seed, SITING_STREAM)), inUse);
			valley.terrain[nodeOf(ctx, place)] = terrain;
			delete world.furnished?.[place];
		}
		furnish(ctx, place);
	}
}

function reconcileCompany(ctx: WorldContext, shelf: Shelf): void {
	const { data, world } = ctx;
	for (const [who, neighbour] of Object.entries(world.neighbours)) {
		if (who in data.neighbours) continue;
		shelf.neighbours[who] = neighbour;
		delete world.neighbours[who];
		if (world.job?.target === who) stopJob(ctx, 'hindered');
	}
	for (const who in data.neighbours) {
		const { bag } = (world.neighbours[who] ??= own(shelf.neighbours, who) ?? createNeighbour(ctx, who));
		delete shelf.neighbours[who];
		reconcileBag(ctx, bag);
	}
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
		const { world } = ctx;
		const shelf = world.shelf ?? { places: {}, neighbours: {}, goods: {}, worn: {} };
		reconcileStores(ctx, shelf);
		returnLostItems(ctx);
		reconcileWorn(ctx, shelf);
		reconcileValley(ctx, shelf);
		reconcileCompany(ctx, shelf);
		if (world.job?.action === 'craft' && !own(ctx.data.recipes, world.job.target)) stopJob(ctx, 'hindered');
		if (Object.values(shelf).some((kept) => Object.keys(kept).length > 0)) world.shelf = shelf;
		else delete world.shelf;
	}
};
