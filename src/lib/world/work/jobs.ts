import { setState, spendStamina, stat, whyTooTired } from '../../character';
import { noArguments } from '../../kernel/arguments';
import { isHeldOnlyBy, TICK } from '../../kernel/clock';
import { defineCommand, reject, type CommandName, type Rejection } from '../../kernel/commands';
import type { Facts } from '../../kernel/facts';
import type { System } from '../../kernel/system';
import { fill } from '../../kernel/values';
import type { WorldContext } from '../context';
import { contentsOf } from '../items/bag';
import type { StopCause } from './events';
import { JOB_ACTIONS, type Job, type JobAction } from './state';

/** Other layers' commands that take the woodcutter's whole attention. */
const ENGROSSING: CommandName[] = ['tell_story', 'perform'];
const NOT_LABOUR: JobAction[] = ['travel', 'ferry', 'flee', 'attack', 'search'];

/** Replaces any job in hand. Nothing is used up or gained until it lands, so breaking off loses only time. */
export function startJob(ctx: WorldContext, job: Job): void {
	stopJob(ctx, 'choice');
	ctx.world.job = job;
	ctx.timers.restart(job.timer, job.seconds);
	markEffort(ctx, job, true);
}

/** Clears the job and returns it. */
export function endJob(ctx: WorldContext): Job | null {
	const { job } = ctx.world;
	if (!job) return null;
	ctx.world.job = null;
	ctx.timers.cancel(job.timer);
	markEffort(ctx, job, false);
	return job;
}

export function stopJob(ctx: WorldContext, cause: StopCause): void {
	const job = endJob(ctx);
	if (job) ctx.emit({ type: 'job.stopped', action: job.action, cause });
}

/** Makes a job's timer handler. What the job needs may have gone since it began, so it is checked again. */
export function landing<Target extends string>(
	whyNot: (ctx: WorldContext, target: Target) => Rejection | undefined,
	land: (ctx: WorldContext, target: Target, job: Job) => void
): (ctx: WorldContext) => void {
	return (ctx) => {
		const { job } = ctx.world;
		if (!job) return;
		const target = job.target as Target;
		if (whyNot(ctx, target)) return stopJob(ctx, 'hindered');
		endJob(ctx);
		land(ctx, target, job);
	};
}

/** Says why a job cannot be carried on, as if its command had been given again. */
export function refuseToCarryOn(
	ctx: WorldContext,
	command: CommandName,
	{ reason, details }: Rejection
): void {
	ctx.emit({
		type: 'rejected',
		command,
		reason,
		message: fill(ctx.data.rejections[reason] ?? reason, details)
	});
}

/** A second tap on the same button must not start the job over. */
export function whyNotAgain(
	{ world: { job } }: WorldContext,
	timer: string,
	target: string
): Rejection | undefined {
	return job?.timer === timer && job.target === target ? reject('AlreadyAtIt') : undefined;
}

export const CANNOT_BEGIN = ['AlreadyAtIt', 'InsufficientStamina'] as const;

/** What any job that costs stamina is refused for. */
export function whyNotBegin(
	ctx: WorldContext,
	timer: string,
	target: string,
	stamina: number
): Rejection | undefined {
	return whyNotAgain(ctx, timer, target) ?? whyTooTired(ctx, stamina);
}

/** How long labour takes, given might, perks and the best tool carried. */
export function labourSeconds(ctx: WorldContext, action: JobAction, seconds: number, knack = 1): number {
	let tool = 0;
	for (const [id, count] of Object.entries(contentsOf(ctx.world.pack))) {
		if (count > 0) tool = Math.max(tool, ctx.data.items[id]?.speeds?.[action] ?? 0);
	}
	return seconds / Math.max(ctx.data.valley.slowest.work, stat(ctx, 'work_speed') * knack * (1 + tool));
}

/** Starts a job whose cost is in valley.yaml under its name, and whose pace has a stat of its own. */
export function startMaking(
	ctx: WorldContext,
	action: 'build' | 'craft',
	timer: string,
	target: string,
	carryOn = false
): void {
	const { seconds, stamina } = ctx.data.valley[action];
	spendStamina(ctx, stamina);
	const knack = stat(ctx, `${action}_speed`);
	startJob(ctx, {
		action,
		timer,
		target,
		seconds: labourSeconds(ctx, action, seconds, knack),
		...(carryOn && { carryOn })
	});
}

export function isLabouring({ world: { job } }: WorldContext): boolean {
	return job !== null && !NOT_LABOUR.includes(job.action);
}

function markEffort(ctx: WorldContext, { action }: Job, on: boolean): void {
	if (action === 'flee') setState(ctx, 'running', on);
	else if (!NOT_LABOUR.includes(action)) setState(ctx, 'working', on);
}

const stop = defineCommand({
	about: 'Break off the job or journey in hand.',
	args: noArguments,
	rejections: ['NothingToStop'],
	check: ({ world }: WorldContext) => (world.job ? undefined : reject('NothingToStop')),
	apply: (ctx) => stopJob(ctx, 'choice')
});

export const jobSystem: System<WorldContext> = {
	// Crafting is done from a panel, so work goes on behind one. A journey or a fight needs the valley's own time.
	whileHeld(ctx) {
		const { job } = ctx.world;
		if (job && isHeldOnlyBy(ctx.clock, 'panel') && (isLabouring(ctx) || job.action === 'search'))
			ctx.timers.move(job.timer, -TICK);
	},
	beforeCommand(ctx, command) {
		if (ENGROSSING.includes(command)) stopJob(ctx, 'choice');
	},
	on: {
		died: (ctx) => stopJob(ctx, 'collapse'),
		fainted: (ctx) => stopJob(ctx, 'collapse'),
		slept: (ctx) => stopJob(ctx, 'collapse'),
		'form.changed': (ctx) => stopJob(ctx, 'change')
	}
};

export const jobCommands = { stop };

export const jobFacts = {
	busy: {
		about: 'A job or a journey is under way.',
		kind: 'boolean',
		read: ({ world }) => world.job !== null
	},
	doing: {
		about: 'The job under way.',
		kind: [...JOB_ACTIONS, 'nothing'],
		read: ({ world }) => world.job?.action ?? 'nothing'
	}
} as const satisfies Facts<WorldContext>;
