import { DAY_SECONDS } from '../../kernel/calendar/dates';

export const DAY_KINDS = {
	good: 'A good day.',
	middling: 'A middling day.',
	hard: 'A hard day.',
	marked: 'A marked day.'
};

const FORMAT = new Intl.DateTimeFormat('en-GB', { dateStyle: 'full', timeZone: 'UTC' });

/** A date, given in days since 1970, with its weekday. */
export function dayName(day: number): string {
	return FORMAT.format(day * DAY_SECONDS * 1000);
}
