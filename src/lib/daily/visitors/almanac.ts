import { dateOfStamp } from '../../kernel/calendar/stamps';
import { own } from '../../kernel/values';
import type { DailyContext } from '../context';
import { meetingDue, monthsUntil } from './arrival';

export interface AlmanacPage {
	id: string;
	clue: string;
	/** 0 while it is about. */
	monthsAway: number;
	/** Left out of a blank page. */
	met?: { name: string; about?: string; date: number; calls: number; hasNews: boolean; friend: boolean };
}

/** Those who are about now come first, and the rest in the order in which they will be. */
export function almanac(ctx: DailyContext): AlmanacPage[] {
	return Object.entries(ctx.data.visitors)
		.map(([id, { name, about, clue }]): AlmanacPage => {
			const known = own(ctx.daily.visitors ?? {}, id);
			const page = { id, clue, monthsAway: monthsUntil(ctx, id) };
			if (!known) return page;
			const { first, calls, friend } = known;
			const hasNews = meetingDue(ctx, id) === 'later';
			return { ...page, met: { name, about, date: dateOfStamp(ctx, first), calls, hasNews, friend } };
		})
		.sort((a, b) => a.monthsAway - b.monthsAway);
}
