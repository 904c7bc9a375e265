/* eslint-disable no-restricted-globals -- Date does arithmetic here, in UTC, and never reads the clock */

// A local time is the player's wall clock, as seconds since 1970 with no time zone.

export const DAY_SECONDS = 86_400;
export const WEEKDAYS = [
	'sunday',
	'monday',
	'tuesday',
	'wednesday',
	'thursday',
	'friday',
	'saturday'
] as const;
export const SEASONS = ['spring', 'summer', 'autumn', 'winter'] as const;
export type Season = (typeof SEASONS)[number];

export interface DayAndMonth {
	day: number;
	month: number;
}
export interface LocalDate extends DayAndMonth {
	year: number;
	hour: number;
	weekday: (typeof WEEKDAYS)[number];
}

export function dateAt(localTime: number): LocalDate {
	const date = new Date(localTime * 1000);
	return {
		year: date.getUTCFullYear(),
		month: date.getUTCMonth() + 1,
		day: date.getUTCDate(),
		hour: date.getUTCHours(),
		weekday: WEEKDAYS[date.getUTCDay()] ?? 'sunday'
	};
}

/** Reads `2027-03-20` or `2027-03-20T08:30`. Undefined if it is written otherwise, or there is no such date. */
export function parseLocalTime(text: string): number | undefined {
	const [, date, hour = '09', rest = ':00'] =
		/^(\d{4}-\d\d-\d\d)(?:[T ](\d\d?)(:\d\d(?::\d\d)?))?$/i.exec(text.trim()) ?? [];
	const seconds = Date.parse(`${date}T${hour.padStart(2, '0')}${rest}Z`) / 1000;
	return Number.isFinite(seconds) && formatLocalTime(seconds).startsWith(`${date}T`) ? seconds : undefined;
}

export function formatLocalTime(localTime: number): string {
	return new Date(localTime * 1000).toISOString().slice(0, 16);
}

/** Reads `2027-03-20` as days since 1970. Undefined if it is written otherwise, or there is no such date. */
export function parseDay(text: string): number | undefined {
	const midnight = parseLocalTime(`${text.trim()}T00:00`);
	return midnight === undefined ? undefined : midnight / DAY_SECONDS;
}

export function formatDay(day: number): string {
	return formatLocalTime(day * DAY_SECONDS).slice(0, 10);
}

export function daysInMonth(month: number, year: number): number {
	return new Date(Date.UTC(year, month, 0)).getUTCDate();
}

/** In a year without a 29 February, that day is kept on the 28th. */
export function fallsOn({ day, month }: DayAndMonth, date: LocalDate): boolean {
	return date.month === month && date.day === Math.min(day, daysInMonth(month, date.year));
}

/** Days until a day of the year next comes; 0 if it is that day. */
export function daysUntil({ day, month }: DayAndMonth, from: LocalDate): number {
	const inYear = (year: number): number =>
		(Date.UTC(year, month - 1, Math.min(day, daysInMonth(month, year))) -
			Date.UTC(from.year, from.month - 1, from.day)) /
		(DAY_SECONDS * 1000);
	return inYear(from.year) >= 0 ? inYear(from.year) : inYear(from.year + 1);
}

/** Seasons begin on the first of March, June, September and December. */
export function seasonAt(localTime: number, south: boolean): { season: Season; day: number } {
	const { year, month } = dateAt(localTime);
	const began = Date.UTC(year, month - 1 - (month % 3)) / 1000;
	const season = SEASONS[(Math.floor(month / 3) + (south ? 1 : 3)) % 4] ?? 'spring';
	return { season, day: Math.floor((localTime - began) / DAY_SECONDS) + 1 };
}

/** In days since 1970. The small hours belong to the day before. */
export function realDayAt(localTime: number, dayTurnsAt: number): number {
	return Math.floor((localTime - dayTurnsAt * 3600) / DAY_SECONDS);
}

/** Within the years that a date can be written in. */
export function isLocalTime(seconds: number): boolean {
	return Math.abs(seconds) < 2.5e11;
}
