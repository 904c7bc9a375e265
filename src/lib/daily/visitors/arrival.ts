import { SEASONS } from '../../kernel/calendar/dates';
import { daysSince } from '../../kernel/calendar/stamps';
import { conditionHolds } from '../../kernel/conditions';
import type { System } from '../../kernel/system';
import { own } from '../../kernel/values';
import type { DailyContext } from '../context';
import { MONTHS } from './data';
import { itemLeftOut, takeIn } from './leave-out';
import { isMidMeeting } from './meeting';
import { MEETINGS, type Meeting } from './state';

/** From 0, the first month of spring. */
function monthNow(ctx: DailyContext): number {
	return SEASONS.indexOf(ctx.fact('real.season')) * 3 + (ctx.fact('real.month') % 3);
}

/** Months until a visitor is about: 0 if it is now. */
export function monthsUntil(ctx: DailyContext, id: string): number {
	const [first = 0, last = 11] =
		own(ctx.data.visitors, id)?.months?.map((name) => MONTHS.indexOf(name)) ?? [];
	const sinceFirst = (monthNow(ctx) - first + 12) % 12;
	return sinceFirst <= (last - first + 12) % 12 ? 0 : 12 - sinceFirst;
}

export function meetingDue(ctx: DailyContext, id: string): Meeting {
	const known = own(ctx.daily.visitors ?? {}, id);
	if (!known) return 'first';
	return !known.friend && daysSince(ctx, known.first) >= ctx.data.camp.laterMeetingAfterDays
		? 'later'
		: 'again';
}

/** There is no luck in it, so that the clues can be reasoned from: a stranger first, and the choosiest of those. */
function firstInLine(ctx: DailyContext, ids: string[]): string | undefined {
	const turn = (id: string): number => MEETINGS.indexOf(meetingDue(ctx, id));
	const lastCall = (id: string): number => own(ctx.daily.visitors ?? {}, id)?.last ?? 0;
	const demands = (id: string): number => ctx.data.visitors[id]?.when?.length ?? 0;
	return ids.sort((a, b) => turn(a) - turn(b) || lastCall(a) - lastCall(b) || demands(b) - demands(a))[0];
}

function receiveCaller(ctx: DailyContext): void {
	const { daily, data } = ctx;
	const waiting =
		daily.caller && daily.caller.meeting !== 'again' && (!daily.caller.greeted || isMidMeeting(ctx));
	if (waiting && own(data.visitors, daily.caller!.id)) return;
	delete daily.caller;
	const item = itemLeftOut(ctx);
	if (!item || !daily.leftOut) return;
	const { phase, raining } = daily.leftOut;
	const tempted = Object.keys(data.visitors).filter(
		(id) => data.visitors[id]!.likes.includes(item) && monthsUntil(ctx, id) === 0
	);
	const suited = tempted.filter((id) =>
		conditionHolds(data.visitors[id]!.when ?? [], (name) => own({ phase, raining }, name) ?? ctx.lookUp(name))
	);
	const visitor = firstInLine(ctx, suited);
	if (!visitor) return ctx.emit({ type: 'nobody.came', item, nearly: tempted.length > 0 });
	const meeting = meetingDue(ctx, visitor);
	daily.caller = { id: visitor, meeting, greeted: false };
	// Food is eaten and raw stuff is carried off. What was made has only been admired.
	if (['food', 'meal', 'material', 'remedy'].includes(data.items[item]!.kind)) delete daily.leftOut;
	else takeIn(ctx);
	ctx.emit({ type: 'visitor.came', visitor, meeting, item });
}

export const arrivalSystem: System<DailyContext> = {
	on: {
		'player.returned'(ctx, { seconds }) {
			if (seconds >= ctx.data.time.keepsHouseAfter) receiveCaller(ctx);
		}
	}
};
