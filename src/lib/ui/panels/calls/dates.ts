import { capitalise } from '../../../kernel/wording';
import { locale } from '../../../language';
import { daysAway } from '../parts/wording';

// A call's date has no time zone, and is read and written as if in UTC.
const FULL: Intl.DateTimeFormatOptions = {
	weekday: 'long',
	day: 'numeric',
	month: 'long',
	timeZone: 'UTC'
};

/** Beyond this, a count of days says less than the date. */
const COUNTED_DAYS = 14;

/** A call's heading, and what is written small beside it. */
export function dateWords({ date, days }: { date: string; days: number }): [string, string?] {
	const [full, relative] = [new Date(date).toLocaleDateString(locale(), FULL), daysAway(days)];
	if (days <= 1) return [capitalise(relative), full];
	return days <= COUNTED_DAYS ? [capitalise(full), relative] : [capitalise(full)];
}
