import { beingOf } from '../../character';
import { entry } from '../../kernel/values';
import { buildingsAt, fuelAt, hasWater, isSheltered, stands } from '../buildings/buildings';
import type { Building, BuildingType } from '../buildings/state';
import type { WorldContext } from '../context';
import { weaponInUse } from '../creatures/attack';
import { kindOf } from '../creatures/creatures';
import type { Creature } from '../creatures/state';
import { axePlace, type AxePlace } from '../items/axe';
import { SLOTS, type Slot } from '../items/state';
import { groundAt } from '../items/stores';
import { wornIn } from '../items/worn';
import { directionTo, distance, type Direction } from '../map/hex';
import { nameOfNode, placeAt, placeIdAt, terrainIdAt } from '../map/nodes';
import { neighboursWithin } from '../neighbours/company';
import { actionFor } from '../work/harvest';
import { resourceLeft, stocksAt } from '../work/resources';
import type { JobAction, WorkAction } from '../work/state';
import { bagView, type ThingView } from './things';

interface ResourceView {
	itemId: string;
	/** For its button: "Chop", "Pick berries". */
	label: string;
	action: WorkAction;
	/** Jobs left, of `most`. */
	left: number;
	most: number;
}

export interface BuildingView {
	id: string;
	type: BuildingType;
	name: string;
	status: 'ACTIVE' | 'UNDER_CONSTRUCTION';
	stepsDone: number;
	steps: number;
}

export interface CreatureView {
	id: string;
	kind: string;
	name: string;
	monster: boolean;
	/** From 0 to 1, and in words. */
	health: number;
	hpBand: string;
	hostile: boolean;
	/** It lies a few seconds, and fades. */
	dead: boolean;
	distance: number;
	direction: Direction;
}

interface JobView {
	action: JobAction;
	/** An item, recipe, building, creature or neighbour; for a journey, its last node. */
	target: string;
	/** Of this job or this step. */
	seconds: number;
	remaining: number;
	/** Where a journey ends, and the steps to it. */
	destination?: string;
	stepsLeft?: number;
}

/** What the scene draws and the main screen offers. */
export interface HereView {
	node: number;
	/** An id, or `wild`. */
	place: string;
	name: string;
	terrain: string;
	raining: boolean;
	sheltered: boolean;
	cursed: boolean;
	water: boolean;
	/** The name of the far bank, if the ferry calls here. */
	ferryTo: string | null;
	fire: { lit: boolean; fuel: number; most: number } | null;
	resources: ResourceView[];
	groundItems: (ThingView & { dropId: string })[];
	buildings: BuildingView[];
	neighbours: { id: string; name: string; trust: number }[];
	/** Those here, and any farther off that are attacking or within a bow's reach. */
	creatures: CreatureView[];
	job: JobView | null;
	axe: AxePlace;
	/** Item ids. */
	worn: Partial<Record<Slot, string>>;
}

export function resourcesView(ctx: WorldContext, node: number): ResourceView[] {
	return Object.entries(stocksAt(ctx, node)).map(([itemId, most]) => {
		const action = actionFor(ctx, itemId);
		const { label } = action === 'gnaw' ? ctx.data.valley.gnaw : entry(ctx.data.resources, itemId);
		return { itemId, label, action, left: resourceLeft(ctx, node, itemId), most };
	});
}

export function buildingView(ctx: WorldContext, { id, type, stepsLeft }: Building): BuildingView {
	const { name, steps } = ctx.data.buildings[type];
	return {
		id,
		type,
		name,
		status: stepsLeft > 0 ? 'UNDER_CONSTRUCTION' : 'ACTIVE',
		stepsDone: Math.max(0, steps - stepsLeft),
		steps
	};
}

export function creatureView(ctx: WorldContext, creature: Creature): CreatureView {
	const { id, kind, node } = creature;
	const { name, monster } = kindOf(ctx, creature);
	const being = beingOf(ctx, id);
	const dead = being?.dead ?? true;
	const health = being && !dead ? being.health.value / being.health.max : 0;
	const hpBand = ctx.data.valley.healthBands.find(({ from }) => health >= from)?.name ?? '';
	const from = ctx.world.node;
	return {
		id,
		kind,
		name,
		monster,
		health,
		hpBand,
		hostile: creature.hostile && !dead,
		dead,
		distance: distance(from, node),
		direction: directionTo(from, node)
	};
}

function jobView(ctx: WorldContext): JobView | null {
	if (!ctx.world.job) return null;
	const { action, target, seconds, timer, route } = ctx.world.job;
	const job = { action, target, seconds, remaining: Math.min(seconds, ctx.timers.remaining(timer) ?? 0) };
	const end = route?.at(-1);
	return end === undefined ? job : { ...job, destination: nameOfNode(ctx, end), stepsLeft: route?.length };
}

export function hereView(ctx: WorldContext): HereView {
	const { world, data } = ctx;
	const { node } = world;
	const place = placeAt(ctx, node);
	const fuel = fuelAt(ctx, node);
	const { range } = weaponInUse(ctx);
	return {
		node,
		place: placeIdAt(ctx, node),
		name: nameOfNode(ctx, node),
		terrain: terrainIdAt(ctx, node),
		raining: world.raining,
		sheltered: isSheltered(ctx, node),
		cursed: place?.cursed ?? false,
		water: hasWater(ctx, node),
		ferryTo: place?.crossing ? entry(data.places, place.crossing).name : null,
		fire: stands(ctx, 'CAMPFIRE', node) ? { lit: fuel > 0, fuel, most: data.valley.fire.most } : null,
		resources: resourcesView(ctx, node),
		groundItems: bagView(ctx, groundAt(ctx, node)).map((thing) => ({ ...thing, dropId: thing.id })),
		buildings: buildingsAt(ctx, node).map((building) => buildingView(ctx, building)),
		neighbours: neighboursWithin(ctx, 0).map((id) => ({
			id,
			name: entry(data.neighbours, id).name,
			trust: entry(world.neighbours, id).trust
		})),
		creatures: world.creatures
			.map((creature) => creatureView(ctx, creature))
			.filter(({ distance, hostile }) => hostile || distance <= range),
		job: jobView(ctx),
		axe: axePlace(ctx),
		worn: Object.fromEntries(
			SLOTS.flatMap((slot) => (wornIn(ctx, slot) ? [[slot, wornIn(ctx, slot)?.item]] : []))
		)
	};
}
