import * as v from 'valibot';
import { whyUnable } from '../../character';
import { CANNOT_ACT } from '../../character/being/able';
import { noArguments, nodeId } from '../../kernel/arguments';
import { defineCommand, reject, type Rejection } from '../../kernel/commands';
import type { System } from '../../kernel/system';
import { own } from '../../kernel/values';
import type { WorldContext } from '../context';
import { whyNotAgain } from '../work/jobs';
import { enter } from './arrive';
import { canSwim, exitTo, routeTo, whyBarred } from './exits';
import { distance, NODES } from './hex';
import { landStep, setOut, STEP_TIMER } from './journey';
import { nodeOf, placeAt } from './nodes';
import { isKnown } from './sight';

function whyNotGo(ctx: WorldContext, node: number | undefined, target: string): Rejection | undefined {
	const unable = whyUnable(ctx, 'act');
	if (unable) return unable;
	if (node === undefined) return reject('UnknownNode');
	if (node === ctx.world.node) return reject('AlreadyThere');
	return whyNotAgain(ctx, STEP_TIMER, target) ?? whyBarred(ctx, node, canSwim(ctx));
}

const GOING = [
	...CANNOT_ACT,
	'UnknownNode',
	'AlreadyThere',
	'AlreadyAtIt',
	'DeepWater',
	'NoWayIn',
	'OnlyBeastEnters'
];

const move = defineCommand({
	about: 'Take one step, to an adjacent node.',
	args: v.strictObject({ nodeId }),
	rejections: [...GOING, 'NotAdjacent'],
	check: (ctx: WorldContext, { nodeId }) =>
		whyNotGo(ctx, NODES[nodeId], String(nodeId)) ?? (exitTo(ctx, nodeId) ? undefined : reject('NotAdjacent')),
	apply: (ctx, { nodeId }) => setOut(ctx, [nodeId], String(nodeId))
});

const destination = v.strictObject({
	nodeId: v.optional(nodeId),
	place: v.optional(v.string()),
	who: v.optional(v.string())
});

function goalOf(
	ctx: WorldContext,
	{ nodeId, place, who }: v.InferOutput<typeof destination>
): number | undefined {
	if (place !== undefined) return own(ctx.world.valley.places, place);
	if (who !== undefined) return own(ctx.world.neighbours, who)?.node;
	return nodeId !== undefined && isKnown(ctx, nodeId) ? nodeId : undefined;
}

const travel = defineCommand({
	about: 'Go by the quickest way to a node on the map, a named place or a neighbour. Give one of the three.',
	args: destination,
	rejections: [...GOING, 'OneDestination'],
	check(ctx: WorldContext, to) {
		if (Object.values(to).filter((given) => given !== undefined).length !== 1)
			return reject('OneDestination');
		const goal = goalOf(ctx, to);
		const refusal = whyNotGo(ctx, goal, to.who ?? String(goal));
		return refusal ?? (goal !== undefined && routeTo(ctx, goal) ? undefined : reject('DeepWater'));
	},
	apply(ctx, to) {
		const goal = goalOf(ctx, to) ?? ctx.world.node;
		setOut(ctx, routeTo(ctx, goal) ?? [], to.who ?? String(goal));
	}
});

function farBank(ctx: WorldContext): number | undefined {
	const crossing = placeAt(ctx, ctx.world.node)?.crossing;
	return crossing ? nodeOf(ctx, crossing) : undefined;
}

const ferry = defineCommand({
	about: 'Be rowed across the lake. If its keeper is away, the bell fetches them.',
	args: noArguments,
	rejections: [...CANNOT_ACT, 'NoFerryHere', 'AlreadyAtIt'],
	check(ctx: WorldContext) {
		const bank = farBank(ctx);
		return (
			whyUnable(ctx, 'act') ??
			(bank === undefined ? reject('NoFerryHere') : whyNotAgain(ctx, STEP_TIMER, String(bank)))
		);
	},
	apply(ctx) {
		const bank = farBank(ctx) ?? ctx.world.node;
		setOut(ctx, [bank], String(bank));
	}
});

/** Whoever changes back in the lake, or where only a beast can be, scrambles to the nearest footing. */
function washAshore(ctx: WorldContext): void {
	const { node, safeNode } = ctx.world;
	if (!whyBarred(ctx, node, canSwim(ctx))) return;
	const effort = (bank: number): number => 100 * distance(node, bank) + distance(bank, safeNode);
	const banks = NODES.filter((bank) => !whyBarred(ctx, bank, false)).sort((a, b) => effort(a) - effort(b));
	enter(ctx, banks[0] ?? safeNode, true);
}

export const travelSystem: System<WorldContext> = {
	timers: { [STEP_TIMER]: landStep },
	on: { 'form.changed': washAshore }
};

export const travelCommands = { move, travel, ferry };
