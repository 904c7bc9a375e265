import type { DailyContext } from '../context';
import type { Thread } from './data';
import { joinedOn, today } from './days';
import { toldOn } from './stages';
import { standingOf, type NextStage, type Standing } from './standing';

export type Scheduled = Standing & { next: NextStage };

const isBudgeted = ({ aside, date }: Thread): boolean => !aside && !date;

export function standings(ctx: DailyContext): Standing[] {
	return Object.keys(ctx.data.threads).flatMap((id) => standingOf(ctx, id) ?? []);
}

/** The first date on which the budget lets another thread begin; undefined until one ends. */
function nextOpening(ctx: DailyContext, budgeted: readonly Standing[]): number | undefined {
	const { openings, stalledAfter } = ctx.data.year.budget;
	const alive = budgeted.filter(
		({ status, next }) => status === 'alive' && !(next?.wanting && today(ctx) - next.ripens >= stalledAfter)
	);
	const room = openings.find((opening) => alive.length < opening.alive);
	if (!room) return undefined;
	const earliest = budgeted.flatMap(({ thread, status }) => {
		const told = thread.stages.map((stage) => toldOn(ctx, stage)).filter(Number.isFinite);
		if (told.length === 0) return [];
		return Math.max(
			Math.min(...told) + room.daysApart,
			status === 'done' ? Math.max(...told) + 1 : -Infinity
		);
	});
	return Math.max(...earliest);
}

/** The date by which a thread must begin, ahead of its week if need be, because nothing else is due before then. */
function endOfLull(ctx: DailyContext, all: readonly Standing[], scheduled: readonly Scheduled[]): number {
	const told = all.flatMap(({ thread }) => thread.stages.map((stage) => toldOn(ctx, stage)));
	const end = Math.max(joinedOn(ctx), ...told) + ctx.data.year.budget.longestLull;
	const isFilled = scheduled.some(({ next }) => !next.wanting && next.ripens <= end);
	return isFilled ? Infinity : end;
}

/** Every thread that has a stage to come, soonest first. Of those that wait on the budget, only the next to begin. */
export function schedule(ctx: DailyContext, all = standings(ctx)): Scheduled[] {
	const going = all.filter((standing): standing is Scheduled => standing.next !== undefined);
	const queue = going.filter(({ thread, status }) => isBudgeted(thread) && status === 'waiting');
	const scheduled = going.filter((standing) => !queue.includes(standing));
	const [first] = queue.filter(({ next }) => !next.wanting).sort((a, b) => a.thread.week - b.thread.week);
	const opens = nextOpening(
		ctx,
		all.filter(({ thread }) => isBudgeted(thread))
	);
	if (first && opens !== undefined) {
		const due = Math.min(first.next.ripens, endOfLull(ctx, all, scheduled));
		scheduled.push({ ...first, next: { ...first.next, ripens: Math.max(due, opens) } });
	}
	return scheduled.sort((a, b) => a.next.ripens - b.next.ripens);
}
