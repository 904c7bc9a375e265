import { dateOfStamp } from '../../kernel/calendar/stamps';
import { own } from '../../kernel/values';
import type { SpeechContext } from '../context';
import { raisingOf } from './bring-up';
import { markedDays, toldDays, type Keyed } from './entries';
import type { DiaryEntry, How } from './state';

// The only way out for the player's own words. It leads to the screen, and nowhere else.

export interface DayView {
	key: string;
	kind: How | 'marked';
	/** In days since 1970. */
	date: number;
	words: string | undefined;
}

export function dayView(ctx: SpeechContext, entry: Keyed<DiaryEntry>): DayView {
	const { key, words } = entry;
	return 'how' in entry
		? { key, kind: entry.how, date: dateOfStamp(ctx, entry.stamp), words }
		: { key, kind: 'marked', date: entry.date, words };
}

/** Latest date first. */
export function diaryView(ctx: SpeechContext): DayView[] {
	return [...markedDays(ctx), ...toldDays(ctx)]
		.map((entry) => dayView(ctx, entry))
		.sort((a, b) => a.date - b.date)
		.reverse();
}

/** The marked days that have not gone, soonest first. */
export function comingDays(ctx: SpeechContext): DayView[] {
	return markedDays(ctx).flatMap((marked) => (marked.date >= ctx.calendar.today ? dayView(ctx, marked) : []));
}

/** The day that she is bringing up. */
export function dayBroughtUp(ctx: SpeechContext): DayView | undefined {
	const { floor, diary = {} } = ctx.speech;
	const key = floor?.fields.note;
	if (!floor || typeof key !== 'string' || !raisingOf(ctx, floor.progress.storylet)) return undefined;
	const entry = own(diary, key);
	return entry && dayView(ctx, { ...entry, key });
}
