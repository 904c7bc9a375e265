import * as v from 'valibot';
import { parseDay } from '../../kernel/calendar/dates';
import { stampToday } from '../../kernel/calendar/stamps';
import { defineCommand, reject } from '../../kernel/commands';
import type { SpeechContext } from '../context';
import { markedDays, newKey, write } from './entries';
import { checkWords, wordsField } from './words';

export const markDay = defineCommand({
	about:
		'Marks a coming day of your own, written as `2027-03-20`. `words` is a private line, which no story can read.',
	args: v.strictObject({ date: v.string(), words: v.optional(v.string()) }),
	rejections: ['NotADate', 'DayHasGone', 'DayTooFarOff', 'DayAlreadyMarked', 'WordsTooLong'],
	check(ctx: SpeechContext, { date: written, words }) {
		const date = parseDay(written);
		const limit = ctx.data.diary.mostDaysAhead;
		if (date === undefined) return reject('NotADate');
		if (date < ctx.calendar.today) return reject('DayHasGone');
		if (date > ctx.calendar.today + limit) return reject('DayTooFarOff', { limit });
		if (markedDays(ctx).some((marked) => marked.date === date)) return reject('DayAlreadyMarked');
		return checkWords(ctx, words);
	},
	apply(ctx, { date: written, words }) {
		const [key, date, own] = [newKey(ctx), parseDay(written)!, wordsField(words)];
		write(ctx, key, { date, stamp: stampToday(ctx), ...own });
		ctx.emit({ type: 'day.marked', note: key, wrote: 'words' in own, days: date - ctx.calendar.today });
	}
});
