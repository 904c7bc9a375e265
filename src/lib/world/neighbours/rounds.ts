import { earn, stat } from '../../character';
import type { System } from '../../kernel/system';
import { dayLength } from '../../kernel/time/valley-days';
import { entry, own } from '../../kernel/values';
import type { WorldContext } from '../context';
import { makeGoods } from '../items/bag';
import { CAMP } from '../map/data';
import { exitsFrom, type Exit } from '../map/exits';
import { quickest } from '../map/hex';
import { nodeOf } from '../map/nodes';
import { changeTrust, isEngrossed, isHere, neighboursWithin } from './company';
import { considerOffer, lapseOffers } from './offers';
import type { Neighbour } from './state';

const TIMER = 'neighbours.step';

export function createNeighbour(ctx: WorldContext, who: string): Neighbour {
	const { home, stock } = entry(ctx.data.neighbours, who);
	return {
		node: nodeOf(ctx, home),
		met: false,
		trust: 0,
		earned: 0,
		bag: makeGoods(ctx, stock),
		lingersUntil: 0,
		offersAfter: 0
	};
}

/** Where a neighbour means to be at this hour. */
function goalOf(ctx: WorldContext, who: string, { errand }: Neighbour): number {
	const now = ctx.clock.world;
	if (errand && now < errand.until) return errand.node;
	const { round, home } = entry(ctx.data.neighbours, who);
	return nodeOf(ctx, round.findLast(({ from }) => from <= now % dayLength(ctx.data.time))?.at ?? home);
}

/** Nobody walks out on a scene, their own sentence, a fresh meeting, or a woodcutter who is on the way over. */
function isDetained(ctx: WorldContext, who: string, { node, lingersUntil }: Neighbour): boolean {
	const { world } = ctx;
	if (world.job?.route && world.job.target === who) return true;
	if (node !== world.node) return false;
	return (
		isEngrossed(ctx) ||
		ctx.fact(`talking.${who}`) ||
		world.job?.action === 'ferry' ||
		ctx.clock.world < lingersUntil
	);
}

function meet(ctx: WorldContext, who: string): void {
	const neighbour = entry(ctx.world.neighbours, who);
	ctx.emit({ type: 'met', who, first: !neighbour.met });
	neighbour.met = true;
	neighbour.lingersUntil = ctx.clock.world + ctx.data.valley.neighbours.lingers;
}

/** They come at once, and go back to their round when they have lingered. False if there is no such neighbour. */
export function fetchNeighbour(ctx: WorldContext, who: string): boolean {
	const neighbour = own(ctx.world.neighbours, who);
	if (!neighbour) return false;
	neighbour.node = ctx.world.node;
	meet(ctx, who);
	return true;
}

/** A stranger goes round the camp, not through it, so that a new game is not crowded with introductions. */
function pathsFrom(ctx: WorldContext, from: number, { met }: Neighbour, goal: number): Exit[] {
	const camp = nodeOf(ctx, CAMP);
	return exitsFrom(ctx, from, false).filter(({ node }) => met || node !== camp || node === goal);
}

function walk(ctx: WorldContext, who: string, neighbour: Neighbour): void {
	const goal = goalOf(ctx, who, neighbour);
	if (goal === neighbour.node || isDetained(ctx, who, neighbour)) return;
	const [next = goal] = quickest(neighbour.node, goal, (node) => pathsFrom(ctx, node, neighbour, goal)) ?? [];
	if (isHere(ctx, who)) ctx.emit({ type: 'parted', who });
	neighbour.node = next;
	lapseOffers(ctx);
	if (isHere(ctx, who)) meet(ctx, who);
}

function step(ctx: WorldContext): void {
	if (ctx.absent) return;
	for (const [who, neighbour] of Object.entries(ctx.world.neighbours)) {
		walk(ctx, who, neighbour);
		if (neighbour.node === ctx.world.node) considerOffer(ctx, who);
	}
}

function restock(ctx: WorldContext): void {
	for (const [who, neighbour] of Object.entries(ctx.world.neighbours)) {
		neighbour.bag = makeGoods(ctx, entry(ctx.data.neighbours, who).stock);
		neighbour.earned = 0;
	}
}

function catchUp(ctx: WorldContext, seconds: number): void {
	if (seconds >= dayLength(ctx.data.time)) restock(ctx);
	if (seconds < ctx.data.valley.neighbours.lingers) return;
	for (const [who, neighbour] of Object.entries(ctx.world.neighbours)) {
		const goal = goalOf(ctx, who, neighbour);
		// Comings and goings in front of the woodcutter wait until they can be seen.
		if (!isHere(ctx, who) && goal !== ctx.world.node) neighbour.node = goal;
	}
}

function hearPerformance(ctx: WorldContext, storylet: string, performer?: string): void {
	const { reach, trust } = ctx.data.valley.neighbours.performance;
	const audience = neighboursWithin(ctx, reach).filter((who) => who !== performer);
	const share = audience.length > 0 ? earn(ctx, 'audience', storylet) : 0;
	for (const who of audience) {
		ctx.emit({ type: 'performance.heard', who });
		changeTrust(ctx, who, trust * share * stat(ctx, 'trust'));
	}
}

export const roundSystem: System<WorldContext> = {
	started(ctx) {
		const { stepSeconds } = ctx.data.valley.neighbours;
		ctx.timers.restart(TIMER, stepSeconds, { every: stepSeconds });
	},
	timers: { [TIMER]: step },
	absence: catchUp,
	on: {
		moved(ctx) {
			lapseOffers(ctx);
			for (const who of neighboursWithin(ctx, 0)) meet(ctx, who);
		},
		'phase.changed'(ctx, { to }) {
			if (to === 'day') restock(ctx);
		},
		'performance.finished': (ctx, { storylet, performer }) => hearPerformance(ctx, storylet, performer),
		'tale.told': (ctx, { storylet }) => hearPerformance(ctx, storylet)
	}
};
