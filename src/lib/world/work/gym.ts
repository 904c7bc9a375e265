import { earn, spendStamina, whyTooTired, whyUnable } from '../../character';
import { CANNOT_HANDLE } from '../../character/being/able';
import { changeGauge } from '../../character/meters/gauges';
import { noArguments } from '../../kernel/arguments';
import { defineCommand, reject, type Rejection } from '../../kernel/commands';
import { conditionHolds } from '../../kernel/conditions';
import type { System } from '../../kernel/system';
import type { WorldContext } from '../context';
import { landing, startJob } from './jobs';

const TIMER = 'train.done';

function whyNotTrain(ctx: WorldContext): Rejection | undefined {
	const { when } = ctx.data.character.mightiness.gym;
	return whyUnable(ctx, 'hands') ?? (conditionHolds(when, ctx.lookUp) ? undefined : reject('NoGymHere'));
}

const train = defineCommand({
	about: 'Lift a log at the camp’s gym: the only way to take mightiness past 100.',
	args: noArguments,
	rejections: [...CANNOT_HANDLE, 'NoGymHere', 'HandsFull', 'InsufficientStamina'],
	check: (ctx: WorldContext) =>
		whyNotTrain(ctx) ??
		(ctx.world.job ? reject('HandsFull') : whyTooTired(ctx, ctx.data.character.mightiness.gym.stamina)),
	apply(ctx) {
		const { seconds, stamina } = ctx.data.character.mightiness.gym;
		spendStamina(ctx, stamina);
		startJob(ctx, { action: 'train', timer: TIMER, target: '', seconds });
	}
});

function lift(ctx: WorldContext): void {
	const { gain, over } = ctx.data.character.mightiness.gym;
	const { mightiness } = ctx.character.gauges;
	changeGauge(ctx, 'mightiness', gain * earn(ctx, 'lift'), over);
	ctx.emit({ type: 'trained', over: mightiness.value > mightiness.max });
}

export const gymSystem: System<WorldContext> = { timers: { [TIMER]: landing(whyNotTrain, lift) } };

export const gymCommands = { train };
