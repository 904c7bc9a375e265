import { stampToday } from '../../kernel/calendar/stamps';
import { noArguments } from '../../kernel/arguments';
import { defineCommand, reject } from '../../kernel/commands';
import { own } from '../../kernel/values';
import { checkFloor } from '../../speech/conversation/conversation';
import { choose } from '../../speech/director/eligibility';
import { begin, giveWay } from '../../speech/director/playback';
import { takeUp } from '../../speech/director/resuming';
import type { Telling } from '../../speech/director/state';
import { stopJob } from '../../world/work/jobs';
import { CANNOT_POTTER, isAtCamp, whyNoPottering } from '../camp/at-camp';
import type { DailyContext } from '../context';

/** The visitor who can be seen from where the woodcutter is. */
export function callerHere(ctx: DailyContext): string | undefined {
	const id = ctx.daily.caller?.id;
	return id && own(ctx.data.visitors, id) && isAtCamp(ctx) ? id : undefined;
}

function brokenOff({ speech, daily }: DailyContext): Telling | undefined {
	return speech.unfinished.find(({ scenery }) => scenery?.visitor && scenery.visitor === daily.caller?.id);
}

export function isMidMeeting(ctx: DailyContext): boolean {
	return Boolean(ctx.speech.floor?.scenery?.visitor ?? brokenOff(ctx));
}

export function isCallerWaiting(ctx: DailyContext): boolean {
	return callerHere(ctx) !== undefined && (!ctx.daily.caller?.greeted || brokenOff(ctx) !== undefined);
}

function meet(ctx: DailyContext): void {
	const [caller, earlier] = [ctx.daily.caller!, brokenOff(ctx)];
	stopJob(ctx, 'choice');
	if (earlier) return takeUp(ctx, earlier);
	const { id: visitor, meeting } = caller;
	const all = (ctx.daily.visitors ??= {});
	const { first = stampToday(ctx), calls = 0, friend = false } = own(all, visitor) ?? {};
	all[visitor] = { first, last: stampToday(ctx), calls: calls + 1, friend: friend || meeting === 'later' };
	caller.greeted = true;
	const fields = { visitor, meeting };
	const storylet = choose(ctx, { occasion: 'meeting', request: 'performance', fields });
	if (storylet) {
		giveWay(ctx);
		begin(ctx, storylet, { kind: 'conversation', priority: 'story', fields, scenery: { visitor } });
	}
	ctx.emit({ type: 'visitor.met', ...fields });
}

export const meetVisitor = defineCommand({
	about: 'Goes up to the visitor who has come to the camp.',
	args: noArguments,
	rejections: [...CANNOT_POTTER, 'NoVisitorWaiting', 'TellerInDanger', 'AlreadyTelling', 'StoriesLoading'],
	check(ctx: DailyContext) {
		if (!isCallerWaiting(ctx)) return reject('NoVisitorWaiting');
		return (
			whyNoPottering(ctx) ?? (ctx.fact('in_danger') ? reject('TellerInDanger') : checkFloor(ctx, 'meeting'))
		);
	},
	apply: meet
});
