import type { Context } from '../context';
import type { Facts } from '../facts';
import { PARTS_OF_DAY } from './data';
import {
	dateAt,
	DAY_SECONDS,
	daysUntil,
	fallsOn,
	seasonAt,
	SEASONS,
	WEEKDAYS,
	type LocalDate,
	type Season
} from './dates';
import { dayCounts } from './day-counts';
import { daysSince } from './stamps';
import { localTime } from './visits';

const today = (ctx: Context): LocalDate => dateAt(localTime(ctx));
const season = (ctx: Context): ReturnType<typeof seasonAt> => seasonAt(localTime(ctx), ctx.calendar.south);

function isSolstice(ctx: Context, of: Season): boolean {
	const { day, month } = today(ctx);
	return day === ctx.data.time.real.solsticeDay && month % 6 === 0 && season(ctx).season === of;
}

function anniversary({ calendar: { today, dates, firstMeetingKnown } }: Context): number {
	const [met, now] = [dateAt(dayCounts(dates).firstDate * DAY_SECONDS), dateAt(today * DAY_SECONDS)];
	return firstMeetingKnown && fallsOn(met, now) ? Math.max(0, now.year - met.year) : 0;
}

const days = { kind: 'number', range: [0, Infinity] } as const;

export const facts = {
	'real.hour': {
		about: 'The hour where the player is.',
		kind: 'number',
		range: [0, 23],
		read: (ctx) => today(ctx).hour
	},
	'real.day': {
		about: 'The day of the month where the player is.',
		kind: 'number',
		range: [1, 31],
		read: (ctx) => today(ctx).day
	},
	'real.month': {
		about: 'The month where the player is.',
		kind: 'number',
		range: [1, 12],
		read: (ctx) => today(ctx).month
	},
	'real.weekday': {
		about: 'The day of the week where the player is. It changes at midnight.',
		kind: WEEKDAYS,
		read: (ctx) => today(ctx).weekday
	},
	'real.weekend': {
		about: 'It is Saturday or Sunday where the player is.',
		kind: 'boolean',
		read: (ctx) => ['saturday', 'sunday'].includes(today(ctx).weekday)
	},
	'real.part': {
		about: 'The part of the day where the player is. The hours are in time.yaml.',
		kind: PARTS_OF_DAY,
		read: (ctx) =>
			PARTS_OF_DAY.findLast((part) => today(ctx).hour >= ctx.data.time.real.parts[part]) ?? 'late'
	},
	'real.season': {
		about: 'The season where the player is, which the valley follows. It may be the southern one.',
		kind: SEASONS,
		read: (ctx) => season(ctx).season
	},
	'real.season_day': {
		about: 'The day of that season: 1 on the first of March, June, September and December.',
		kind: 'number',
		range: [1, 92],
		read: (ctx) => season(ctx).day
	},
	'real.longest_night': {
		about: 'It is the winter solstice where the player is.',
		kind: 'boolean',
		read: (ctx) => isSolstice(ctx, 'winter')
	},
	'real.shortest_night': {
		about: 'It is the summer solstice where the player is.',
		kind: 'boolean',
		read: (ctx) => isSolstice(ctx, 'summer')
	},
	days_known: {
		about: 'Real days since the first meeting, from 0. A real day turns at 04:00.',
		...days,
		read: (ctx) => daysSince(ctx, 0)
	},
	days_visited: {
		about: 'Real days on which the game has been played, from 1.',
		kind: 'number',
		range: [1, Infinity],
		read: ({ calendar }) => dayCounts(calendar.dates).visits
	},
	days_away: {
		about: 'Real days from the visit before to this one; 0 on the first.',
		...days,
		read: ({ calendar }) => calendar.daysAway
	},
	first_meeting_known: {
		about:
			'False for a game saved before there was a calendar, whose days count from its last save. Ask for it before saying how long you have known each other.',
		kind: 'boolean',
		read: ({ calendar }) => calendar.firstMeetingKnown
	},
	anniversary: {
		about: 'Whole years since the first meeting, on the day itself; otherwise 0.',
		...days,
		read: anniversary
	},
	birthday: {
		about: 'Today is the birthday that the player gave.',
		kind: 'boolean',
		read: (ctx) => ctx.calendar.birthday !== undefined && fallsOn(ctx.calendar.birthday, today(ctx))
	},
	days_to_birthday: {
		about: 'Days until the birthday that the player gave: 0 on the day, -1 if none is given.',
		kind: 'number',
		range: [-1, 365],
		read: (ctx) => (ctx.calendar.birthday ? daysUntil(ctx.calendar.birthday, today(ctx)) : -1)
	},
	knows_birthday: {
		about: 'The player has given a birthday.',
		kind: 'boolean',
		read: ({ calendar }) => calendar.birthday !== undefined
	}
} as const satisfies Facts<Context>;
