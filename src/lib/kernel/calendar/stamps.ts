import type { Context } from '../context';
import { dayCounts } from './day-counts';

type Dated = Pick<Context, 'calendar'>;

/** Store this, never a date or a count of days, to ask `daysSince` later. */
export function stampToday({ calendar }: Dated): number {
	return calendar.dates.length - 1;
}

/** Real days since a stamp was taken. Stamp 0 is the first meeting. */
export function daysSince({ calendar }: Dated, stamp: number): number {
	const { days } = dayCounts(calendar.dates);
	const today = days.at(-1) ?? 0;
	return today - (days[stamp] ?? today);
}
