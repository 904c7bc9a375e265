import { capitalise } from '../../../kernel/wording';

// A call's date has no time zone, and is read and written as if in UTC.
const FULL = new Intl.DateTimeFormat('en-GB', {
	weekday: 'long',
	day: 'numeric',
	month: 'long',
	timeZone: 'UTC'
});
const RELATIVE = new Intl.RelativeTimeFormat('en-GB', { numeric: 'auto' });

/** Beyond this, a count of days says less than the date. */
const COUNTED_DAYS = 14;

/** A call's heading, and what is written small beside it. */
export function dateWords({ date, days }: { date: string; days: number }): [string, string?] {
	const [full, relative] = [FULL.format(new Date(date)), RELATIVE.format(days, 'day')];
	if (days <= 1) return [capitalise(relative), full];
	return days <= COUNTED_DAYS ? [full, relative] : [full];
}
