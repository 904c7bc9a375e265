import { whyUnable } from '../../character';
import { CANNOT_ACT } from '../../character/being/able';
import { noArguments } from '../../kernel/arguments';
import { defineCommand, reject } from '../../kernel/commands';
import type { System } from '../../kernel/system';
import type { WorldContext } from '../context';
import { leaveAxe } from '../items/axe';
import { enter } from '../map/arrive';
import { canSwim, exitsFrom } from '../map/exits';
import { distance } from '../map/hex';
import { endJob, startJob, whyNotAgain } from '../work/jobs';
import { attackers, calm, creaturesHere, dismiss } from './creatures';
import type { Creature } from './state';

const TIMER = 'flee.done';

function pursuers(ctx: WorldContext): Creature[] {
	return [...new Set([...attackers(ctx), ...creaturesHere(ctx)])];
}

/** The next place that is clear of creatures and nearest to safety. */
function bolthole(ctx: WorldContext): number | undefined {
	const { node, safeNode, creatures } = ctx.world;
	const risk = (next: number): number =>
		distance(next, safeNode) + 100 * creatures.filter((creature) => creature.node === next).length;
	const exits = exitsFrom(ctx, node, canSwim(ctx)).filter(({ by }) => by !== 'ferry');
	return exits.map((exit) => exit.node).sort((a, b) => risk(a) - risk(b))[0];
}

const flee = defineCommand({
	about: 'Run to the next place. It always works, costs nothing, and nothing follows for a while.',
	args: noArguments,
	rejections: [...CANNOT_ACT, 'NothingToFlee', 'AlreadyAtIt'],
	check: (ctx: WorldContext) =>
		whyUnable(ctx, 'act') ??
		whyNotAgain(ctx, TIMER, '') ??
		(pursuers(ctx).length > 0 ? undefined : reject('NothingToFlee')),
	apply(ctx) {
		startJob(ctx, { action: 'flee', timer: TIMER, target: '', seconds: ctx.data.valley.combat.fleeSeconds });
		if (bolthole(ctx) !== undefined) leaveAxe(ctx);
	}
});

function escape(ctx: WorldContext): void {
	endJob(ctx);
	const shaken = pursuers(ctx);
	const node = bolthole(ctx);
	if (shaken[0]) ctx.emit({ type: 'fled', creature: shaken[0].kind });
	for (const creature of ctx.world.creatures) calm(ctx, creature, ctx.data.valley.creatures.respite);
	// On the island there is nowhere to run but round it, until they tire of that.
	if (node === undefined) for (const creature of shaken) dismiss(ctx, creature);
	else enter(ctx, node, true);
}

export const fleeSystem: System<WorldContext> = {
	timers: { [TIMER]: escape }
};

export const fleeCommands = { flee };
