import { conditionHolds } from '../../kernel/conditions';
import type { DailyContext } from '../context';
import { today } from './days';
import { schedule, type Scheduled } from './schedule';
import { toldOn } from './stages';
import { readerFor } from './standing';

// Which stage turns up now.

export function isOnItsDay(ctx: DailyContext, { date, next }: Scheduled): boolean {
	return date === today(ctx) && (next.stage.before ?? 0) >= 0;
}

function toldToday(ctx: DailyContext, { stages }: Scheduled['thread']): number {
	return stages.filter((stage) => toldOn(ctx, stage) === today(ctx)).length;
}

/** A date that is today, then threads not yet heard today, then a run-up, then whatever has waited longest. */
function rank(ctx: DailyContext, scheduled: Scheduled): number {
	if (isOnItsDay(ctx, scheduled)) return 0;
	if (toldToday(ctx, scheduled.thread) > 0) return 4;
	if (scheduled.date === undefined) return scheduled.status === 'alive' ? 2 : 3;
	return scheduled.date > today(ctx) ? 1 : 2;
}

/** The stages whose day has come, in the order in which they are told. Some may want something of the player. */
export function ripeStages(ctx: DailyContext, scheduled = schedule(ctx)): Scheduled[] {
	const ripe = scheduled.filter(({ next }) => next.ripens <= today(ctx));
	return ripe.sort((a, b) => rank(ctx, a) - rank(ctx, b));
}

/** Whether today has room for a ripe stage. The first day is the opening's, and has none. */
export function hasRoomToday(ctx: DailyContext, scheduled: Scheduled): boolean {
	if (ctx.fact('days_visited') === 1) return false;
	const told = Object.values(ctx.data.threads).reduce((sum, thread) => sum + toldToday(ctx, thread), 0);
	return told < ctx.data.year.stagesADay || isOnItsDay(ctx, scheduled);
}

/** Nothing about this moment stands in its way. */
export function canBeTold(ctx: DailyContext, scheduled: Scheduled): boolean {
	const { storylet, ripens, wanting } = scheduled.next;
	const when = ctx.library?.find(storylet)?.when;
	if (wanting || !when || ctx.fact('beast') || ctx.fact('dead')) return false;
	return conditionHolds(when, readerFor(ctx, scheduled, ripens));
}
