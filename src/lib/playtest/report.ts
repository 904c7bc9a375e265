import type { GameData } from '../game/context';
import { counted } from '../kernel/wording';
import type { Library } from '../story/library';
import type { Growth } from './growth';
import { idleOf, type Idle } from './idle';
import { LONG_SILENCE, type Observation } from './observe';
import { clockTime } from './transcript';
import { GREETING_DAYS, type DailyFigures } from './visits';
import { AIMS, type YearFigures } from './year';

export interface Report {
	games: Omit<Observation, 'storylets' | 'lines' | 'events' | 'met'>[];
	storylets: { heard: number; total: number; neverHeard: string[] };
	lines: { heard: number; total: number; neverHeard: string[] };
	/** Events that happened and were never answered, most frequent first, with the storylets that they offer. */
	unanswered: { event: string; times: number; storylets: number }[];
	/** Only when every bot has played, since each leaves most things to the others. */
	idle?: Idle;
}

/** Given the data, it also lists what is idle. */
export function summarise(observations: readonly Observation[], library: Library, data?: GameData): Report {
	const heard = { storylets: new Set<string>(), lines: new Set<string>() };
	const met = new Set<string>();
	const totals = new Map<string, { times: number; answered: number }>();
	const games = observations.map(({ storylets, lines, events, met: mine, ...game }) => {
		for (const name of mine) met.add(name);
		for (const id of storylets) heard.storylets.add(id);
		for (const id of lines) heard.lines.add(id);
		for (const [type, { times, answered }] of events) {
			const total = totals.get(type) ?? { times: 0, answered: 0 };
			totals.set(type, { times: total.times + times, answered: total.answered + answered });
		}
		return game;
	});
	const coverage = (ids: string[], heard: Set<string>): Report['lines'] => {
		const all = [...new Set(ids)];
		const neverHeard = all.filter((id) => !heard.has(id));
		return { heard: all.length - neverHeard.length, total: all.length, neverHeard };
	};
	return {
		games,
		...(data && { idle: idleOf(data, [met]) }),
		storylets: coverage(
			library.storylets.map(({ id }) => id),
			heard.storylets
		),
		lines: coverage(
			library.storylets.flatMap(({ lines }) => lines),
			heard.lines
		),
		unanswered: [...totals]
			.filter(([, { answered }]) => answered === 0)
			.map(([event, { times }]) => ({ event, times, storylets: library.offeredOn(event).storylets.length }))
			.sort((a, b) => b.times - a.times)
	};
}

const percent = (part: number, whole: number): string =>
	`${whole ? (Math.floor((part / whole) * 1000) / 10).toFixed(1) : 0} %`;

function section(title: string, rows: string[], most = 15): string {
	const shown =
		rows.length > most ? [...rows.slice(0, most), `and ${rows.length - most} more (--json lists all)`] : rows;
	return rows.length ? [`${title}:`, ...shown].join('\n  ') : `${title}: none`;
}

function byFile(ids: string[]): string[] {
	const files = new Map<string, string[]>();
	for (const id of ids) {
		const [, file = id, knot = '(the whole file)'] = /^(.*)\.([^.]*)$/.exec(id) ?? [];
		files.set(file, [...(files.get(file) ?? []), knot]);
	}
	return [...files].map(([file, knots]) => `${file}: ${knots.join(', ')}`);
}

function describeIdle({ unexplained, excused }: Idle): string[] {
	const isEvent = (name: string): boolean => name.startsWith('event ');
	return [
		section('Events that never fired', unexplained.filter(isEvent), Infinity),
		section(
			'Mechanics never met',
			unexplained.filter((name) => !isEvent(name)),
			Infinity
		),
		section(
			'Idle, with a reason',
			excused.map(({ name, reason }) => `${name}: ${reason}`),
			Infinity
		)
	];
}

function describeGrowth({ level, xpAMinute, worthAMinute, might }: Growth): string {
	const states = Object.entries(might).map(([state, share]) => `${state} ${percent(share, 1)}`);
	return `Level ${level}, at ${Math.round(xpAMinute)} experience and a worth of ${Math.round(worthAMinute)} a minute; ${states.join(', ')}`;
}

const LISTED = 12;

function list(items: (string | number)[]): string {
	const more = items.length > LISTED ? ` and ${items.length - LISTED} more` : '';
	return items.slice(0, LISTED).join(', ') + more || 'none';
}

function describeDaily(daily: DailyFigures): string[] {
	const by = (visit?: number): string => (visit ? `by visit ${visit}` : 'not yet');
	return [
		`Visits with no completed tale, scene or conversation: ${list(daily.withoutTelling)}`,
		`The first scene was played: ${by(daily.firstSceneIn)}`,
		`The main story ended: ${by(daily.endedIn)}; ${counted(daily.scenes, 'different scene')} played`,
		`First hearings in each ten visits: ${list(daily.hearings.map(({ first, lines }) => `${percent(first, lines)} of ${lines}`))}`,
		`Greetings repeated within ${GREETING_DAYS} days: ${list(daily.repeatedGreetings)}; visits without one: ${list(daily.withoutGreeting)}`,
		`Visits with no closing thought: ${list(daily.withoutClosing)}`,
		`A visit ran ${clockTime(daily.meanSeconds)} on average, and the longest ${clockTime(daily.longestSeconds)}`
	];
}

function describeYear(year: YearFigures, visits: number): string[] {
	const { worstMonth, mostHeard } = year;
	return [
		`First hearings in each ${AIMS.monthDays} days: ${year.months.map((share) => percent(share, 1)).join(', ')}`,
		`First hearings in the worst ${AIMS.monthDays} days, from day ${worstMonth.from + 1}: ${percent(worstMonth.share, 1)}; in the first ${AIMS.openingDays}: ${percent(year.firstSixtyDays, 1)}`,
		`Visits with fewer than ${AIMS.newLines} new lines: ${year.thinVisits.length} of ${visits}; the median visit had ${year.medianNewLines}`,
		`Visits with a choice: ${year.visitsWithChoice} of ${visits}`,
		`Weeks with no new telling of ${AIMS.tellingLines} lines: ${list(year.emptyWeeks)}`,
		`Most hearings of one line, warnings and what was asked for aside: ${mostHeard ? `${mostHeard.times}, "${mostHeard.text}" [${mostHeard.storylet}]` : 0}`,
		`Lines heard ${AIMS.hearings} times or more: ${year.worn.length}`
	];
}

export function describeReport({ games, storylets, lines, unanswered, idle }: Report): string {
	type Game = Report['games'][number];
	const each = (rows: (game: Game) => string[]): string[] =>
		games.flatMap((game) =>
			rows(game).map((row) => (games.length > 1 ? `${game.bot} ${game.seed}: ${row}` : row))
		);
	const summary = ({
		bot,
		seed,
		minutes,
		maudLines,
		firstHearings,
		milestones,
		growth,
		visits,
		daily,
		year
	}: Game): string => {
		const reached = Object.entries(milestones).map(([name, t]) => `${name} at ${clockTime(t)}`);
		const spoke = `Maud spoke ${counted(maudLines, 'line')}, ${percent(firstHearings, maudLines)} of them first hearings`;
		const length = `${visits ? `${counted(visits.length, 'visit')} of ` : ''}${counted(minutes, 'minute')}`;
		const heading = [`${bot} bot, seed ${seed}, ${length}: ${spoke}`, ...reached].join('; ');
		return [
			heading,
			describeGrowth(growth),
			...(daily ? describeDaily(daily) : []),
			...(year && visits ? describeYear(year, visits.length) : [])
		].join('\n  ');
	};
	return [
		games.map(summary).join('\n'),
		`Heard ${storylets.heard} of ${storylets.total} storylets (${percent(storylets.heard, storylets.total)}) and ${lines.heard} of ${lines.total} lines (${percent(lines.heard, lines.total)}).`,
		section(
			'Errors',
			each(({ errors }) => errors)
		),
		section(
			'Dead ends',
			each(({ deadEnds }) => deadEnds)
		),
		section(
			'Lines at a wrong moment',
			each(({ wrongMoments }) =>
				wrongMoments.map(({ t, kind, storylet, text }) => `${clockTime(t)} ${kind}: ${text} [${storylet}]`)
			)
		),
		section(
			'Repeats within 30 minutes',
			each(({ repeats }) => repeats.map(({ t, storylet, text }) => `${clockTime(t)} ${text} [${storylet}]`))
		),
		section(
			`Long silences (${LONG_SILENCE} seconds or more, awake)`,
			each(({ silences }) => silences.map(({ t, seconds }) => `${seconds} seconds from ${clockTime(t)}`))
		),
		section(
			'Deaths',
			each(({ deaths }) => deaths.map(({ t, cause }) => `${cause} at ${clockTime(t)}`))
		),
		section(
			'Events with nothing to say',
			unanswered.map(
				({ event, times, storylets }) =>
					`${event}: ${counted(times, 'time')}, ${counted(storylets, 'storylet')}`
			),
			40
		),
		...(idle ? describeIdle(idle) : []),
		section(
			`Never heard (${counted(lines.neverHeard.length, 'line')}; these storylets not at all)`,
			byFile(storylets.neverHeard),
			Infinity
		)
	].join('\n\n');
}
