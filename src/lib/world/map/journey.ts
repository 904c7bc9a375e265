import { attempt, indulgeForm } from '../../character';
import { own } from '../../kernel/values';
import { leaveAxe } from '../items/axe';
import { isPaved } from '../buildings/buildings';
import type { WorldContext } from '../context';
import { ferryKeeper } from '../neighbours/company';
import { endJob, startJob, stopJob } from '../work/jobs';
import { enter } from './arrive';
import { exitTo, routeTo, secondsThrough, type Exit } from './exits';
import { apparentPlaceId, placeIdAt, terrainAt, terrainIdAt } from './nodes';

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
	if (!job.stumbled && stumbles(ctx, exit)) return startJob(ctx, { ...job, stumbled: true });
	const keeper = job.action === 'ferry' ? ferryKeeper(ctx) : undefined;
	if (keeper) keeper.node = exit.node;
	const sought = own(ctx.world.neighbours, job.target);
	const rest = job.route?.slice(1) ?? [];
	const over = sought ? sought.node === exit.node : rest.length === 0;
	if (job.action === 'ferry') ctx.emit({ type: 'ferried', place: placeIdAt(ctx, exit.node) });
	enter(ctx, exit.node, over);
	if (!over) beginStep(ctx, sought ? (routeTo(ctx, sought.node) ?? []) : rest, job.target);
}

/** Beasts are sure-footed, and so is anyone on a road or a bridge. */
function stumbles(ctx: WorldContext, { node, by }: Exit): boolean {
	const { footing } = terrainAt(ctx, node);
	if (!footing || by !== 'foot' || ctx.character.form !== 'human' || isPaved(ctx, node)) return false;
	if (ctx.absent || attempt(ctx, footing).success) return false;
	ctx.emit({ type: 'stumbled', terrain: terrainIdAt(ctx, node), message: footing.message ?? '' });
	return true;
}

function nextExit(ctx: WorldContext, [next]: number[]): Exit | undefined {
	return next === undefined ? undefined : exitTo(ctx, next);
}

function giveUp(ctx: WorldContext): void {
	ctx.emit({ type: 'job.stopped', action: 'travel', cause: 'hindered' });
}
