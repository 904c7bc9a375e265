import { conditionHolds } from '../../kernel/conditions';
import { dayLength, startOf, type Phase } from '../../kernel/time/valley-days';
import { own } from '../../kernel/values';
import { abort, isPassing } from '../../speech/director/floor';
import { giveWay } from '../../speech/director/playback';
import type { Hint } from '../../speech/hints/data';
import { itemData } from '../../world/items/bag';
import { giveItem } from '../../world/items/give';
import { storeOf } from '../../world/items/stores';
import { enter } from '../../world/map/arrive';
import { CAMP } from '../../world/map/data';
import { routeTo, whyBarred } from '../../world/map/exits';
import { nodeOf } from '../../world/map/nodes';
import { stopJob } from '../../world/work/jobs';
import type { DailyContext } from '../context';
import type { NextStep } from './next-step';

// The day's first visit opens at the hour, and near the place, that the story's next step needs.

/** Puts by whatever was going on yesterday. It can all be taken up again. */
export function clearTheStage(ctx: DailyContext): void {
	const { floor } = ctx.speech;
	if (floor?.kind === 'cutscene') return;
	if (floor && (isPassing(floor) || floor.closing)) giveWay(ctx);
	else if (floor) abort(ctx, floor, 'left');
}

/** The longest absence, up to `most` seconds, that ends as this phase begins. */
export function secondsUntil({ data, clock }: DailyContext, phase: Phase, most: number): number {
	const past = (Math.floor(clock.world) + most - startOf(data.time, 1, phase)) % dayLength(data.time);
	return most - past > 0 ? most - past : most;
}

export function takePosition(ctx: DailyContext, { goal }: NextStep): void {
	for (const { item, when = [] } of ctx.data.visit.brings)
		if (conditionHolds(when, ctx.lookUp)) giveItem(ctx, item, 1);
	stopJob(ctx, 'choice');
	const node = startingPoint(ctx, goal);
	if (node !== ctx.world.node) enter(ctx, node, true);
}

/** Somewhere new is seen for the first time by walking into it, so the visit opens one step short. */
function startingPoint(ctx: DailyContext, goal: Hint['goal']): number {
	const { node, visited } = ctx.world;
	const wanted = destinationOf(ctx, goal);
	if (visited.includes(wanted) && !whyBarred(ctx, wanted, false)) return wanted;
	return routeTo(ctx, wanted)?.at(-2) ?? node;
}

function destinationOf(ctx: DailyContext, { at, talk, have }: Hint['goal']): number {
	if (at) return nodeOf(ctx, at);
	const neighbour = talk ? own(ctx.world.neighbours, talk) : undefined;
	const mislaid = have && itemData(ctx, have).story ? storeOf(ctx, have) : undefined;
	return neighbour?.node ?? mislaid?.node ?? nodeOf(ctx, CAMP);
}
