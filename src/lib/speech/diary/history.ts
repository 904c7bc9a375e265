import { daysSince } from '../../kernel/calendar/stamps';
import { own } from '../../kernel/values';
import type { Storylet } from '../../story/storylet';
import type { SpeechContext } from '../context';
import type { Fields } from '../director/state';
import { toldDays, type Keyed } from './entries';
import type { ToldDay } from './state';

/** The days behind each of the fields of `day.told` that look back. */
export type History = Record<'from' | 'run' | 'hard_days', Keyed<ToldDay>[]>;

/** As it stands for the day that was told last. */
export function history(ctx: SpeechContext): History {
	const { told, days } = ctx.data.diary.lately;
	const all = toldDays(ctx);
	const recent = all.slice(-told).filter(({ stamp }) => daysSince(ctx, stamp) <= days);
	return {
		from: recent.slice(-2, -1),
		run: recent.slice(recent.findLastIndex(({ how }) => how !== all.at(-1)?.how) + 1),
		hard_days: recent.filter(({ how }) => how === 'hard')
	};
}

/** The entries that a telling gives away: its event's own, and those that its `when` looks back at. */
export function diarySubjects(ctx: SpeechContext, { when }: Storylet, { note }: Fields): string[] {
	if (typeof note !== 'string') return [];
	const behind = history(ctx);
	const earlier = when.flatMap(({ fact }) => own(behind, fact) ?? []).map(({ key }) => key);
	return [...new Set([note, ...earlier])].map((key) => `noted.${key}`);
}
