import { stat } from '../../character';
import { phaseAt } from '../../kernel/time/valley-days';
import { reject, type Rejection } from '../../kernel/commands';
import { isPaved, stands } from '../buildings/buildings';
import type { WorldContext } from '../context';
import { carriesLight } from '../items/worn';
import { isOverloaded } from '../items/pack';
import { adjacent, quickest } from './hex';
import { isHidden, nodeOf, placeAt, terrainAt } from './nodes';

export interface Exit {
	node: number;
	by: 'foot' | 'ferry' | 'passage';
	/** At an ordinary walking pace. */
	seconds: number;
}

/** Why a node cannot be stood on. */
export function whyBarred(ctx: WorldContext, node: number, swims: boolean): Rejection | undefined {
	if (isHidden(ctx, node)) return reject('NoWayIn');
	const only = placeAt(ctx, node)?.only;
	if (only && only !== ctx.character.form)
		return reject('OnlyBeastEnters', { beast: ctx.data.forms[only].name, idol: only });
	if (!terrainAt(ctx, node).deep || swims) return undefined;
	return adjacent(node).some((bank) => stands(ctx, 'BRIDGE', bank)) ? undefined : reject('DeepWater');
}

export function canSwim(ctx: WorldContext): boolean {
	return stat(ctx, 'swim') > 0;
}

export function exitsFrom(ctx: WorldContext, from: number, swims: boolean): Exit[] {
	return exitFinder(ctx, swims)(from);
}

/** For a search, which comes to each node from six sides. It is good only until the game next changes. */
function exitFinder(ctx: WorldContext, swims = canSwim(ctx)): (from: number) => Exit[] {
	const ways: Exit[][] = [];
	return (from) => [
		...adjacent(from).flatMap((node) => (ways[node] ??= footWayTo(ctx, node, swims))),
		...crossingsFrom(ctx, from)
	];
}

function footWayTo(ctx: WorldContext, node: number, swims: boolean): Exit[] {
	if (whyBarred(ctx, node, swims)) return [];
	const pace = isPaved(ctx, node) ? ctx.data.valley.travel.roadPace : 1;
	return [{ node, by: 'foot', seconds: terrainAt(ctx, node).seconds / pace }];
}

function crossingsFrom(ctx: WorldContext, from: number): Exit[] {
	const { ferrySeconds, passageSeconds } = ctx.data.valley.travel;
	const exits: Exit[] = [];
	const place = placeAt(ctx, from);
	if (!place) return exits;
	if (place.crossing) exits.push({ node: nodeOf(ctx, place.crossing), by: 'ferry', seconds: ferrySeconds });
	for (const node of passagesFrom(ctx, from)) exits.push({ node, by: 'passage', seconds: passageSeconds });
	return exits;
}

/** A passage, once found, leads both ways. */
function passagesFrom(ctx: WorldContext, from: number): number[] {
	const ends: number[] = [];
	for (const [id, { secrets }] of Object.entries(ctx.data.places)) {
		for (const secret in secrets) {
			const passage = secrets[secret]?.passage;
			if (!passage || !ctx.world.secrets.includes(secret)) continue;
			const pair = [nodeOf(ctx, id), nodeOf(ctx, passage)];
			if (pair.includes(from)) ends.push(...pair.filter((node) => node !== from));
		}
	}
	return ends;
}

/** The woodcutter's quickest single step to a node, if there is one. */
export function exitTo(ctx: WorldContext, to: number, from = ctx.world.node): Exit | undefined {
	const exits = exitsFrom(ctx, from, canSwim(ctx)).filter(({ node }) => node === to);
	return exits.sort((a, b) => a.seconds - b.seconds)[0];
}

export function routeTo(ctx: WorldContext, to: number): number[] | undefined {
	return quickest(ctx.world.node, to, exitFinder(ctx));
}

/** The other node on the map that suits and is quickest to reach. */
export function nearest(ctx: WorldContext, suits: (node: number) => unknown): number | undefined {
	const { node: here, seen } = ctx.world;
	const isGoal = (node: number): unknown => node !== here && node in seen && suits(node);
	return quickest(here, isGoal, exitFinder(ctx))?.at(-1);
}

/** Every other node to which there is a route, for the price of finding one. */
export function reachable(ctx: WorldContext): Set<number> {
	const exitsOf = exitFinder(ctx);
	const found = new Set([ctx.world.node]);
	for (const from of found) for (const { node } of exitsOf(from)) found.add(node);
	found.delete(ctx.world.node);
	return found;
}

/** How long the woodcutter takes over an exit, in this form, light and load. */
export function secondsThrough(ctx: WorldContext, { by, seconds }: Exit, pace = paceOf(ctx)): number {
	return by === 'ferry' ? seconds : seconds / pace;
}

/** It weighs the whole pack, so a route asks only once. */
export function paceOf(ctx: WorldContext): number {
	const { travel, carrying } = ctx.data.valley;
	const dark =
		phaseAt(ctx.data.time, ctx.clock.world) === 'night' &&
		ctx.character.form === 'human' &&
		!carriesLight(ctx);
	const pace =
		stat(ctx, 'travel_speed') *
		(dark ? travel.darkPace : 1) *
		(isOverloaded(ctx) ? carrying.overloadedPace : 1);
	return Math.max(ctx.data.valley.slowest.travel, pace);
}
