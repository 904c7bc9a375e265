import { dateOfStamp } from '../../kernel/calendar/stamps';
import { dateAt, DAY_SECONDS, formatLocalTime } from '../../kernel/calendar/dates';
import { conditionHolds } from '../../kernel/conditions';
import { comingDays } from '../../speech/diary/view';
import type { DailyContext } from '../context';
import { onDate, today } from '../threads/days';
import { hasRoomToday } from '../threads/due';
import { schedule, standings, type Scheduled } from '../threads/schedule';
import type { Standing } from '../threads/standing';

export interface Call {
	/** As `2027-03-20`. It is never before today: what is overdue is waiting. */
	date: string;
	/** A whole sentence, or a festival's name. */
	title: string;
	/** Real days from today. */
	days: number;
	/** A `request` waits on the player, and not on its date. */
	kind: 'stage' | 'request' | 'festival' | 'birthday' | 'anniversary' | 'marked';
	/** The player's own line about a marked day. It is for the screen: no fact or event may be made from it. */
	words?: string;
	/** The thread that it belongs to, and whether the player is in the middle of that. */
	thread?: { id: string; title: string; begun: boolean };
	/** A festival's id. */
	festival?: string;
}

/** The `date` and `days` of a call, from a date in days since 1970. */
function callOn(ctx: DailyContext, day: number): Pick<Call, 'date' | 'days'> {
	const days = Math.max(0, day - today(ctx));
	return { date: formatLocalTime((today(ctx) + days) * DAY_SECONDS).slice(0, 10), days };
}

function threadOf({ id, thread, status }: Standing): Call['thread'] {
	return { id, title: thread.title, begun: status === 'alive' };
}

/** A ripe stage that has no place in today's visit comes tomorrow. */
function dueOn(ctx: DailyContext, scheduled: Scheduled): number {
	const { ripens, storylet, wanting } = scheduled.next;
	if (ripens > today(ctx)) return ripens;
	const isToday = wanting || ctx.daily.present?.storylet === storylet || hasRoomToday(ctx, scheduled);
	return today(ctx) + Number(!isToday);
}

function stageCalls(ctx: DailyContext, scheduled: Scheduled): Call[] {
	const { thread, status, next } = scheduled;
	const { call = thread.title, asks, festival } = next.stage;
	const when = callOn(ctx, dueOn(ctx, scheduled));
	// Nothing has been asked for until the thread has begun.
	if (status === 'waiting' && (next.wanting || when.days > ctx.data.year.callSheet.notice)) return [];
	if (festival) return [];
	const title = next.wanting ? (asks ?? call) : call;
	return [{ ...when, title, kind: next.wanting ? 'request' : 'stage', thread: threadOf(scheduled) }];
}

/** The gathering that is coming or waiting, or else next year's. */
function festivalCalls(ctx: DailyContext, standing: Standing): Call[] {
	const { thread, date, next } = standing;
	const index = thread.stages.findIndex(({ festival }) => festival);
	const stage = thread.stages[index];
	if (!stage || (thread.until && conditionHolds(thread.until, ctx.lookUp))) return [];
	const call = {
		title: thread.title,
		kind: 'festival',
		thread: threadOf(standing),
		festival: stage.festival
	} as const;
	if (!thread.date || date === undefined)
		return next?.stage === stage ? [{ ...callOn(ctx, next.ripens), ...call }] : [];
	const ahead = next ? thread.stages.indexOf(next.stage) <= index : date > today(ctx);
	const round = ahead ? date : onDate(ctx, Math.max(date, today(ctx)) + 1, thread.date);
	// One that was missed comes no sooner than the rest of its run-up.
	const runUp = ahead && next && !next.wanting ? dueOn(ctx, { ...standing, next }) : -Infinity;
	return [{ ...callOn(ctx, Math.max(round - (stage.before ?? 0), runUp)), ...call }];
}

function ownDays(ctx: DailyContext): Call[] {
	const { birthday, firstMeetingKnown } = ctx.calendar;
	const words = ctx.data.year.callSheet;
	const met = dateOfStamp(ctx, 0);
	const calls: Call[] = [];
	if (birthday)
		calls.push({
			...callOn(ctx, onDate(ctx, today(ctx), birthday)),
			title: words.birthday,
			kind: 'birthday'
		});
	if (firstMeetingKnown) {
		const day = onDate(ctx, Math.max(today(ctx), met + 1), dateAt(met * DAY_SECONDS));
		calls.push({ ...callOn(ctx, day), title: words.anniversary, kind: 'anniversary' });
	}
	return calls;
}

function markedCalls(ctx: DailyContext): Call[] {
	const title = ctx.data.year.callSheet.marked;
	return comingDays(ctx).map(({ date, words }) => ({
		...callOn(ctx, date),
		title,
		kind: 'marked',
		...(words && { words })
	}));
}

/** What is coming, and what the player is in the middle of, soonest first. */
export function callSheet(ctx: DailyContext): Call[] {
	const all = standings(ctx);
	return [
		...schedule(ctx, all).flatMap((scheduled) => stageCalls(ctx, scheduled)),
		...all.flatMap((standing) => festivalCalls(ctx, standing)),
		...ownDays(ctx),
		...markedCalls(ctx)
	].sort((a, b) => a.days - b.days);
}
