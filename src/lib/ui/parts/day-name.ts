import { DAY_SECONDS } from '../../kernel/calendar/dates';
import { msg } from '../../kernel/wording';
import { locale } from '../../language';

export const DAY_KINDS = {
	good: msg('A good day.'),
	middling: msg('A middling day.'),
	hard: msg('A hard day.'),
	marked: msg('A marked day.')
};

const formats: Record<string, Intl.DateTimeFormat> = {};

/** A date, given in days since 1970, with its weekday. */
export function dayName(day: number): string {
	const format = (formats[locale()] ??= new Intl.DateTimeFormat(locale(), {
		dateStyle: 'full',
		timeZone: 'UTC'
	}));
	return format.format(day * DAY_SECONDS * 1000);
}
