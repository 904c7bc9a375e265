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

/** The date on which a stamp was taken, in days since 1970. It is corrected if the device's date proves to have been wrong. */
export function dateOfStamp({ calendar }: Dated, stamp: number): number {
	const { days, firstDate } = dayCounts(calendar.dates);
	return firstDate + (days[stamp] ?? days.at(-1) ?? 0);
}
