import * as v from 'valibot';
import { earn, gainMight, practise, whyUnable } from '../../character';
import { CANNOT_HANDLE } from '../../character/being/able';
import { defineCommand, reject, type Rejection } from '../../kernel/commands';
import type { Facts } from '../../kernel/facts';
import type { System } from '../../kernel/system';
import type { WorldContext } from '../context';
import { useUp, whyShort } from '../items/pack';
import type { Goods } from '../items/state';
import { adjacent } from '../map/hex';
import { terrainAt, terrainIdAt } from '../map/nodes';
import { CANNOT_BEGIN, landing, refuseToCarryOn, startMaking, whyNotBegin } from '../work/jobs';
import type { Job } from '../work/state';
import { buildingAt, complete, layFoundation, stands } from './buildings';
import { BUILDINGS, type BuildingType } from './state';

const TIMER = 'build.done';

export function stepsLeftHere(ctx: WorldContext, type: BuildingType): number {
	return buildingAt(ctx, type, ctx.world.node)?.stepsLeft ?? ctx.data.buildings[type].steps;
}

/** What the next so many steps of a building here use up. */
export function materialsFor(ctx: WorldContext, type: BuildingType, steps: number): Goods {
	const { each, last } = ctx.data.buildings[type];
	const needs: Goods = {};
	if (steps === 0) return needs;
	for (const [item, count] of Object.entries(each)) needs[item] = count * steps;
	if (steps < stepsLeftHere(ctx, type)) return needs;
	for (const [item, count] of Object.entries(last)) needs[item] = (needs[item] ?? 0) + count;
	return needs;
}

export function suitsGround(ctx: WorldContext, type: BuildingType): boolean {
	const { node } = ctx.world;
	if (terrainAt(ctx, node).deep) return false;
	return (
		type !== 'BRIDGE' ||
		terrainIdAt(ctx, node) === 'river' ||
		adjacent(node).some((next) => terrainAt(ctx, next).deep)
	);
}

function whyNotBuild(ctx: WorldContext, type: BuildingType): Rejection | undefined {
	// The Beaver wants everything finished, and is the one beast who can see to it.
	const unable = whyUnable(ctx, ctx.character.form === 'beaver' ? 'work' : 'hands');
	if (unable) return unable;
	const building = ctx.data.buildings[type].name;
	if (stands(ctx, type, ctx.world.node)) return reject('DuplicateBuildingAtNode', { building });
	if (!suitsGround(ctx, type)) return reject('CannotBuildHere', { building });
	return whyShort(ctx, materialsFor(ctx, type, 1));
}

function whyNotStart(ctx: WorldContext, type: BuildingType): Rejection | undefined {
	return whyNotBuild(ctx, type) ?? whyNotBegin(ctx, TIMER, type, ctx.data.valley.build.stamina);
}

const build = defineCommand({
	about:
		'Do one step of a building here. The first lays its foundation. With `carryOn`, steps follow until it is finished, a creature threatens or a step is refused.',
	args: v.strictObject({ type: v.picklist(BUILDINGS), carryOn: v.optional(v.boolean()) }),
	rejections: [
		...CANNOT_HANDLE,
		'DuplicateBuildingAtNode',
		'CannotBuildHere',
		'MissingMaterials',
		...CANNOT_BEGIN
	],
	check: (ctx: WorldContext, { type }) => whyNotStart(ctx, type),
	apply: (ctx, { type, carryOn }) => startMaking(ctx, 'build', TIMER, type, carryOn)
});

function advance(ctx: WorldContext, type: BuildingType, { carryOn }: Job): void {
	const { node } = ctx.world;
	useUp(ctx, materialsFor(ctx, type, 1));
	const building = buildingAt(ctx, type, node) ?? layFoundation(ctx, type, node);
	const left = --building.stepsLeft;
	if (left > 0) {
		ctx.emit({
			type: 'building.progressed',
			building: type,
			step: ctx.data.buildings[type].steps - left,
			left
		});
	} else {
		complete(ctx, building);
		ctx.emit({ type: 'building.constructed', building: type });
	}
	gainMight(ctx, ctx.data.valley.build.might);
	practise(ctx, 'BUILDING');
	earn(ctx, 'build', type);
	if (!carryOn || left === 0 || ctx.fact('in_danger')) return;
	const rejection = whyNotStart(ctx, type);
	if (!rejection) startMaking(ctx, 'build', TIMER, type, true);
	else if (!ctx.absent) refuseToCarryOn(ctx, 'build', rejection);
}

export const buildSystem: System<WorldContext> = {
	timers: { [TIMER]: landing<BuildingType>(whyNotBuild, advance) }
};

export const buildCommands = { build };

export const buildFacts = {
	built: {
		about: 'A finished one stands at a place where the woodcutter has been.',
		kind: 'boolean',
		key: 'buildings',
		read: ({ world }, key) =>
			world.buildings.some(
				({ type, stepsLeft, node }) => type === key && stepsLeft === 0 && world.visited.includes(node)
			)
	},
	building_here: {
		about: 'A finished one stands here.',
		kind: 'boolean',
		key: 'buildings',
		read: (ctx, type) => stands(ctx, type as BuildingType, ctx.world.node)
	},
	unfinished: {
		about: 'How many buildings have been begun and not finished.',
		kind: 'number',
		range: [0, Infinity],
		read: ({ world }) => world.buildings.filter(({ stepsLeft }) => stepsLeft > 0).length
	}
} as const satisfies Facts<WorldContext>;
