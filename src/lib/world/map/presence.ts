import { whyUnable } from '../../character';
import { CANNOT_ACT } from '../../character/being/able';
import { noArguments } from '../../kernel/arguments';
import { holdClock } from '../../kernel/clock';
import { defineCommand, reject, type CommandName } from '../../kernel/commands';
import type { System } from '../../kernel/system';
import type { WorldContext } from '../context';
import { stopJob } from '../work/jobs';
import { enter } from './arrive';
import { placeAt, terrainAt } from './nodes';

/** A scene that was playing when the woodcutter left can still be seen out. */
const WHILE_AWAY: CommandName[] = ['spawn', 'choose', 'skip', 'hurry', 'dismiss'];

function setPresent(ctx: WorldContext, present: boolean): void {
	ctx.world.present = present;
	holdClock(ctx.clock, 'unspawned', !present);
}

const spawn = defineCommand({
	about: 'Enter the valley again, where it was left.',
	args: noArguments,
	rejections: ['AlreadySpawned'],
	check: ({ world }: WorldContext) => (world.present ? reject('AlreadySpawned') : undefined),
	apply(ctx) {
		setPresent(ctx, true);
		ctx.emit({ type: 'spawned', at: ctx.world.node });
	}
});

const unspawn = defineCommand({
	about: 'Leave the valley. Its clock stops until `spawn`.',
	args: noArguments,
	rejections: ['NotInWorld'],
	apply(ctx: WorldContext) {
		stopJob(ctx, 'choice');
		setPresent(ctx, false);
		ctx.emit({ type: 'unspawned' });
	}
});

const set_safe_node = defineCommand({
	about: 'Make this the place where the woodcutter comes back to life.',
	args: noArguments,
	rejections: [...CANNOT_ACT, 'UnsafePlace'],
	check(ctx: WorldContext) {
		const place = placeAt(ctx, ctx.world.node);
		const unsafe = terrainAt(ctx, ctx.world.node).deep || place?.cursed || place?.only;
		return whyUnable(ctx, 'act') ?? (unsafe ? reject('UnsafePlace') : undefined);
	},
	apply(ctx) {
		ctx.world.safeNode = ctx.world.node;
		ctx.emit({ type: 'safe_place.set', at: ctx.world.node });
	}
});

export function returnToSafety(ctx: WorldContext): void {
	stopJob(ctx, 'change');
	if (ctx.world.node !== ctx.world.safeNode) enter(ctx, ctx.world.safeNode, true);
}

export const presenceSystem: System<WorldContext> = {
	guard: ({ world }, command) =>
		world.present || WHILE_AWAY.includes(command) ? undefined : reject('NotInWorld'),
	on: { respawned: returnToSafety }
};

export const presenceCommands = { spawn, unspawn, set_safe_node };
