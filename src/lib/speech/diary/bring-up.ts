import { dateOfStamp, daysSince, stampToday } from '../../kernel/calendar/stamps';
import type { EventOf } from '../../kernel/events';
import type { System } from '../../kernel/system';
import { own, setOwn } from '../../kernel/values';
import type { SpeechContext } from '../context';
import { recordOf } from '../keepsakes/record';
import { markedDays, toldDays, type Keyed } from './entries';
import type { DiaryEntry, ToldDay } from './state';

const TIMER = 'diary.look';

/** The events by which an entry is brought up, unasked. */
const RAISINGS = ['day.came', 'day.passed', 'day.recalled'] as const;
type Raising = (typeof RAISINGS)[number];

/** What was brought up too soon, under a date that has since proved wrong, is brought up again in its time. */
function wasRaised(ctx: SpeechContext, { raised }: DiaryEntry, by: Raising, due: number): boolean {
	const stamp = raised?.[by];
	return stamp !== undefined && (stamp === stampToday(ctx) || dateOfStamp(ctx, stamp) >= due);
}

function about({ key, words }: Keyed<DiaryEntry>): { note: string; wrote: boolean } {
	return { note: key, wrote: words !== undefined };
}

function callBeginners(ctx: SpeechContext): void {
	const marked = markedDays(ctx).find(({ date }) => date === ctx.calendar.today);
	if (marked && !wasRaised(ctx, marked, 'day.came', marked.date))
		ctx.emit({ type: 'day.came', ...about(marked) });
}

/** One at a time, the oldest first. */
function askHowItWent(ctx: SpeechContext): boolean {
	const { today } = ctx.calendar;
	const marked = markedDays(ctx).find(
		(marked) => marked.date < today && !wasRaised(ctx, marked, 'day.passed', marked.date + 1)
	);
	if (!marked) return false;
	const called = wasRaised(ctx, marked, 'day.came', marked.date);
	ctx.emit({ type: 'day.passed', ...about(marked), days: today - marked.date, called });
	return true;
}

function bringBackGoodDay(ctx: SpeechContext): void {
	const { afterDays, everyDays, notAfterHardDays } = ctx.data.diary.recall;
	const days = toldDays(ctx);
	const age = ({ stamp }: ToldDay): number => daysSince(ctx, stamp);
	// So soon after a hard day it would be cheering up.
	if (days.some((day) => day.how === 'hard' && age(day) <= notAfterHardDays)) return;
	const isSpent = (day: ToldDay): boolean =>
		wasRaised(ctx, day, 'day.recalled', dateOfStamp(ctx, day.stamp) + afterDays);
	if (days.some((day) => isSpent(day) && daysSince(ctx, day.raised!['day.recalled']!) < everyDays)) return;
	const ripe = days.filter((day) => day.how === 'good' && age(day) >= afterDays && !isSpent(day));
	if (ripe.length === 0) return;
	const written = ripe.filter(({ words }) => words);
	const day = ctx.storyRandom.pick(written.length ? written : ripe);
	ctx.emit({ type: 'day.recalled', ...about(day), days: age(day) });
}

/** On a marked day nothing else is brought up. */
function lookThrough(ctx: SpeechContext): void {
	const { calendar, speech } = ctx;
	if ([...speech.inbox, ...speech.queue].some(({ occasion }) => RAISINGS.some((by) => by === occasion)))
		return;
	if (markedDays(ctx).some(({ date }) => date === calendar.today)) callBeginners(ctx);
	else if (!askHowItWent(ctx)) bringBackGoodDay(ctx);
}

/** A moment later, so that the greeting has the floor first. */
function lookSoon(ctx: SpeechContext): void {
	if (ctx.speech.diary) ctx.playTimers.restart(TIMER, 1);
}

/** An entry counts as brought up only once a line has been said, so a visit that is cut short loses nothing. */
function noteLine(ctx: SpeechContext, event: EventOf<'speech'>): void {
	const { diary = {}, floor } = ctx.speech;
	for (const subject of recordOf(event).about ?? []) {
		const key = subject.slice('noted.'.length);
		const entry = own(diary, key);
		if (!entry) continue;
		const said = (entry.said ??= {});
		setOwn(said, event.storylet, [...new Set([...(own(said, event.storylet) ?? []), event.line])]);
		const by = floor?.fields.note === key && raisingOf(ctx, event.storylet);
		if (by) (entry.raised ??= {})[by] = stampToday(ctx);
	}
}

export function raisingOf({ library }: SpeechContext, storylet: string): Raising | undefined {
	return RAISINGS.find((raising) => library?.find(storylet)?.on.includes(raising));
}

export const diarySystem: System<SpeechContext> = {
	timers: { [TIMER]: lookThrough },
	on: {
		'visit.started'(ctx) {
			// What was about yesterday, if it never got its turn.
			ctx.speech.queue = ctx.speech.queue.filter(({ fields }) => fields.note === undefined);
			lookSoon(ctx);
		},
		// Any absence, even a reload, clears away what was waiting its turn.
		'player.returned': lookSoon,
		'day.marked'(ctx, { days }) {
			if (days === 0) callBeginners(ctx);
		},
		speech: noteLine
	}
};
