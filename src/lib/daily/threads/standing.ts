import { dateOfStamp } from '../../kernel/calendar/stamps';
import { conditionHolds } from '../../kernel/conditions';
import type { FactReader } from '../../kernel/facts';
import { own } from '../../kernel/values';
import type { DailyContext } from '../context';
import type { Stage, Thread } from './data';
import { joinedOn, onDate, onItsDay, today } from './days';
import { fittingStorylet, toldOn } from './stages';

// Where a thread stands is worked out from what has been seen, and when. Nothing about it is stored.

export const STATUSES = ['waiting', 'alive', 'done'] as const;

export interface NextStage {
	stage: Stage;
	storylet: string;
	/** The date on which it ripens, or did. */
	ripens: number;
	/** The player has still to meet its `needs`. */
	wanting: boolean;
}

export interface Standing {
	id: string;
	thread: Thread;
	status: (typeof STATUSES)[number];
	/** The date that a dated thread is working towards, or catching up with. */
	date?: number;
	/** Left out while it is done, set aside, or not yet allowed to begin by its `when`. */
	next?: NextStage;
}

const DAYS_A_YEAR = 365;

/** Days before its date on which a dated thread opens. */
function runUp({ stages }: Thread): number {
	return Math.max(0, ...stages.map(({ before = 0 }) => before));
}

function firstDateOf(ctx: DailyContext, { week }: Thread): number {
	return dateOfStamp(ctx, 0) + (week - 1) * 7;
}

/** The date of a dated thread's latest round to have opened, or of the next if this game has no part in that one. */
function roundOf(ctx: DailyContext, thread: Thread): number | undefined {
	if (!thread.date) return undefined;
	const [now, lead] = [today(ctx), runUp(thread)];
	const joined = Math.max(firstDateOf(ctx, thread), joinedOn(ctx));
	const coming = onDate(ctx, Math.max(joined, now + lead + 1), thread.date);
	const latest = onDate(ctx, coming - DAYS_A_YEAR - 2, thread.date);
	if (latest < joined) return coming;
	const lapses = latest + ctx.data.year.datedWaits;
	const begun = thread.stages.some((stage) => {
		const told = toldOn(ctx, stage);
		return told >= latest - lead && told <= lapses;
	});
	return begun || now <= lapses ? latest : coming;
}

/** `previous` is the date on which the stage before was told, if one has been. */
function ripening(ctx: DailyContext, { thread, date }: Standing, stage: Stage, previous?: number): number {
	const { before, after } = stage;
	if (previous === undefined)
		return onItsDay(date === undefined ? firstDateOf(ctx, thread) : date - (before ?? 0), stage);
	if (date === undefined || before === undefined) return onItsDay(previous + (after ?? 1), stage);
	// A run-up that was missed can be caught up with in a day. What follows the date still needs its morning after.
	const gap = after ?? (before < 0 ? 1 : -Infinity);
	return onItsDay(Math.max(date - before, previous + gap), stage);
}

/** Reads facts as a stage's storylet will find them. */
export function readerFor(ctx: DailyContext, { date, status }: Standing, ripens: number): FactReader {
	const now = today(ctx);
	return (name) => {
		if (name === 'thread_days_to_date') return (date ?? now) - now;
		// Nobody is late for a story that had not begun.
		if (name === 'thread_late')
			return date === undefined && status === 'waiting' ? 0 : Math.max(0, now - ripens);
		return ctx.lookUp(name);
	};
}

function nextStage(ctx: DailyContext, standing: Standing, last: number): NextStage | undefined {
	const { thread, date } = standing;
	const previous = thread.stages[last] && toldOn(ctx, thread.stages[last]);
	const left = thread.stages.slice(last + 1);
	for (const [index, stage] of left.entries()) {
		const ripens = ripening(ctx, standing, stage, previous);
		const storylet = fittingStorylet(ctx, thread, stage, readerFor(ctx, standing, ripens));
		if (!storylet) continue;
		const wanting = !conditionHolds(stage.needs ?? [], ctx.lookUp);
		// A request never holds up a date.
		const overtaken = ({ before }: Stage): boolean => before !== undefined && date! - before <= today(ctx);
		if (wanting && date !== undefined && left.slice(index + 1).some(overtaken)) continue;
		return { stage, storylet, ripens, wanting };
	}
	return undefined;
}

function workOut(ctx: DailyContext, id: string, thread: Thread): Standing {
	const date = roundOf(ctx, thread);
	const opened = date === undefined ? -Infinity : date - runUp(thread) - 1;
	const last = thread.stages.findLastIndex((stage) => toldOn(ctx, stage) > opened);
	const standing: Standing = { id, thread, date, status: last < 0 ? 'waiting' : 'alive' };
	if (last === thread.stages.length - 1) return { ...standing, status: 'done' };
	if (thread.until && conditionHolds(thread.until, ctx.lookUp)) return { ...standing, status: 'waiting' };
	if (last < 0 && !conditionHolds(thread.when ?? [], ctx.lookUp)) return standing;
	const next = nextStage(ctx, standing, last);
	if (next) return { ...standing, next };
	const everTold = thread.stages.some((stage) => toldOn(ctx, stage) > -Infinity);
	return everTold ? { ...standing, status: 'done' } : standing;
}

/** Conditions can ask after threads, their own too, and would otherwise do so for ever. */
const beingWorkedOut = new Set<Thread>();

export function standingOf(ctx: DailyContext, id: string): Standing | undefined {
	const thread = own(ctx.data.threads, id);
	if (!thread) return undefined;
	if (beingWorkedOut.has(thread)) return { id, thread, status: 'alive' };
	beingWorkedOut.add(thread);
	try {
		return workOut(ctx, id, thread);
	} finally {
		beingWorkedOut.delete(thread);
	}
}
