import { NEEDS } from '../../character/meters/state';
import { reject, type Rejection } from '../../kernel/commands';
import { entry, own, type Value } from '../../kernel/values';
import type { WorldContext } from '../context';
import { kindOf } from '../creatures/creatures';
import { levelOf } from '../creatures/needs';
import { countIn, findGear, itemData, itemOf } from '../items/bag';
import { statsOf, strengthOf } from '../items/worn';
import { NODES } from '../map/hex';
import { nameOfNode, terrainAt } from '../map/nodes';
import { inSight } from '../map/sight';
import { isHere } from '../neighbours/company';
import {
	depth,
	describeNode,
	describeThing,
	layersSeen,
	type Depth,
	type Description
} from '../perception/looks';
import { buildingView, creatureView, resourcesView } from './here';

export const TARGET_TYPES = ['NODE', 'AGENT', 'ITEM', 'BUILDING'] as const;
export type TargetType = (typeof TARGET_TYPES)[number];

type Details = Record<string, Value | undefined>;

export interface InspectView extends Description {
	name: string;
	depth: Depth;
	/** Plain figures by name, more of them at each depth. */
	details: Record<string, Value>;
}

/** A thing's description, and the figures that each depth adds. */
interface Findings {
	name: string;
	description: Description;
	layers: [Details, Details?, Details?];
}

const inspectors: Record<TargetType, (ctx: WorldContext, id: string) => Findings | Rejection> = {
	NODE(ctx, id) {
		const node = NODES.find((node) => String(node) === id);
		if (node === undefined) return reject('TargetNotFound');
		if (!inSight(ctx, node)) return reject('NotInSight');
		const { name, seconds } = terrainAt(ctx, node);
		const stocks = resourcesView(ctx, node).map(({ itemId, left }) => [itemData(ctx, itemId).plural, left]);
		const near = ctx.world.creatures
			.filter((creature) => creature.node === node)
			.map((creature) => kindOf(ctx, creature).name);
		return {
			name: nameOfNode(ctx, node),
			description: describeNode(ctx, node),
			layers: [
				{ terrain: name },
				{ seconds, ...Object.fromEntries(stocks) },
				{ creatures: near.join(', ') || undefined }
			]
		};
	},
	AGENT(ctx, id) {
		const neighbour = own(ctx.data.neighbours, id);
		const creature = ctx.world.creatures.find((creature) => creature.id === id);
		if (neighbour && isHere(ctx, id)) {
			const likes = neighbour.likes.map((item) => itemData(ctx, item).plural).join(', ');
			const trust = Math.round(entry(ctx.world.neighbours, id).trust);
			return {
				name: neighbour.name,
				description: describeThing(ctx, neighbour.looks),
				layers: [{ trust }, { likes }, { markup: neighbour.markup }]
			};
		}
		if (creature?.node !== ctx.world.node)
			return reject(neighbour || creature ? 'NotInSight' : 'TargetNotFound');
		const { name, looks, temper, attack, health } = kindOf(ctx, creature);
		const seen = creatureView(ctx, creature);
		const needs = NEEDS.map((need) => [need, Math.floor(levelOf(creature, need))]);
		return {
			name,
			description: describeThing(ctx, looks),
			layers: [
				{ condition: seen.hpBand },
				{ temper, range: attack?.range },
				{ health: Math.ceil(seen.health * health), damage: attack?.damage, ...Object.fromEntries(needs) }
			]
		};
	},
	ITEM(ctx, id) {
		const { pack } = ctx.world;
		if (countIn(pack, id) === 0) return reject('TargetNotFound');
		const { name, looks, weight, value, use, gear, fuel } = itemData(ctx, itemOf(pack, id));
		const piece = findGear(pack, id);
		const damage =
			piece && gear?.weapon ? Math.round(gear.weapon.damage * strengthOf(ctx, piece)) : undefined;
		const stats = piece
			? statsOf(ctx, piece).map(([stat, amount]) => [stat, Math.round(amount * 100) / 100])
			: [];
		return {
			name,
			description: describeThing(ctx, looks),
			layers: [
				{ weight, rarity: piece?.rarity, damage, hunger: use?.hunger },
				{ ...Object.fromEntries(stats), health: use?.health, fuel },
				{ worth: value }
			]
		};
	},
	BUILDING(ctx, id) {
		const building = ctx.world.buildings.find((building) => building.id === id);
		if (!building) return reject('TargetNotFound');
		if (!inSight(ctx, building.node)) return reject('NotInSight');
		const { name, looks, use } = ctx.data.buildings[building.type];
		const { stepsDone, steps } = buildingView(ctx, building);
		return {
			name,
			description: describeThing(ctx, looks),
			layers: [{ use, steps: `${stepsDone}/${steps}` }, { fuel: building.fuel }]
		};
	}
};

export function whyNotInspect(ctx: WorldContext, type: TargetType, id: string): Rejection | undefined {
	const findings = inspectors[type](ctx, id);
	return 'reason' in findings ? findings : undefined;
}

/** Null if the target is not to be seen. */
export function inspectView(ctx: WorldContext, type: TargetType, id: string): InspectView | null {
	const findings = inspectors[type](ctx, id);
	if ('reason' in findings) return null;
	const figures = findings.layers.slice(0, layersSeen(ctx)).flatMap((layer) => Object.entries(layer ?? {}));
	const details = Object.fromEntries(
		figures.filter((figure): figure is [string, Value] => figure[1] !== undefined)
	);
	return { name: findings.name, depth: depth(ctx), ...findings.description, details };
}
