import { indulgeForm } from '../../character';
import { own } from '../../kernel/values';
import { leaveAxe } from '../items/axe';
import type { WorldContext } from '../context';
import { ferryKeeper } from '../neighbours/company';
import { endJob, startJob, stopJob } from '../work/jobs';
import { enter } from './arrive';
import { exitTo, routeTo, secondsThrough, type Exit } from './exits';
import { apparentPlaceId, placeIdAt } from './nodes';

export const STEP_TIMER = 'journey.step';

/** `target` is the last node of the route, or a neighbour, who is followed. */
export function setOut(ctx: WorldContext, route: number[], target: string): void {
	stopJob(ctx, 'choice');
	ctx.emit({
		type: 'journey.started',
		place: apparentPlaceId(ctx, route.at(-1) ?? ctx.world.node),
		steps: route.length
	});
	beginStep(ctx, route, target);
}

function beginStep(ctx: WorldContext, route: number[], target: string): void {
	const exit = nextExit(ctx, route);
	if (!exit) return giveUp(ctx);
	leaveAxe(ctx);
	const away = exit.by === 'ferry' && ferryKeeper(ctx)?.node !== ctx.world.node;
	const seconds = secondsThrough(ctx, exit) + (away ? ctx.data.valley.travel.bellSeconds : 0);
	startJob(ctx, {
		action: exit.by === 'ferry' ? 'ferry' : 'travel',
		timer: STEP_TIMER,
		target,
		seconds,
		route
	});
	indulgeForm(ctx, 'travel', seconds);
}

export function landStep(ctx: WorldContext): void {
	const job = endJob(ctx);
	if (!job) return;
	const exit = nextExit(ctx, job.route ?? []);
	if (!exit) return giveUp(ctx);
	const keeper = job.action === 'ferry' ? ferryKeeper(ctx) : undefined;
	if (keeper) keeper.node = exit.node;
	const sought = own(ctx.world.neighbours, job.target);
	const rest = job.route?.slice(1) ?? [];
	const over = sought ? sought.node === exit.node : rest.length === 0;
	if (job.action === 'ferry') ctx.emit({ type: 'ferried', place: placeIdAt(ctx, exit.node) });
	enter(ctx, exit.node, over);
	if (!over) beginStep(ctx, sought ? (routeTo(ctx, sought.node) ?? []) : rest, job.target);
}

function nextExit(ctx: WorldContext, [next]: number[]): Exit | undefined {
	return next === undefined ? undefined : exitTo(ctx, next);
}

function giveUp(ctx: WorldContext): void {
	ctx.emit({ type: 'job.stopped', action: 'travel', cause: 'hindered' });
}
