import type { Hearings, Visit } from './visits';

/** What a year of visits is held to. */
export const AIMS = { monthDays: 30, openingDays: 60, newLines: 8, tellingLines: 10, hearings: 12 } as const;

/** Visits and weeks are numbered from 1, and days from 0. A share runs from 0 to 1. */
export interface YearFigures {
	/** The share of first hearings in each 30 days, end to end. */
	months: number[];
	/** The same in the worst 30 days, wherever they begin. */
	worstMonth: { from: number; share: number };
	firstSixtyDays: number;
	/** Visits with fewer than eight new lines. */
	thinVisits: number[];
	medianNewLines: number;
	visitsWithChoice: number;
	/** Whole weeks in which no telling of ten new lines was completed. */
	emptyWeeks: number[];
	/** Of the lines that nobody asked for, urgent warnings aside: the most heard, and all that were heard a dozen times. */
	mostHeard?: Hearings;
	worn: Hearings[];
}

export function yearFigures(visits: readonly Visit[], unasked: Iterable<Hearings>): YearFigures {
	const days = (visits.at(-1)?.day ?? 0) + 1;
	const within = (from: number, length: number): Visit[] =>
		visits.filter(({ day }) => day >= from && day < from + length);
	const shareNew = (from: number, length: number): number => {
		const total = (figure: 'lines' | 'firstHearings'): number =>
			within(from, length).reduce((sum, visit) => sum + visit[figure], 0);
		// Where nothing was said, nothing was repeated.
		return total('lines') ? total('firstHearings') / total('lines') : 1;
	};
	const upTo = (length: number): number[] => Array.from({ length }, (_, index) => index);
	const hasTelling = ({ completed }: Visit): boolean =>
		completed.some(({ newLines }) => newLines >= AIMS.tellingLines);
	const newLines = visits.map(({ firstHearings }) => firstHearings);
	const byTimes = [...unasked].sort((a, b) => b.times - a.times);
	return {
		months: upTo(Math.max(1, Math.floor(days / AIMS.monthDays))).map((month) =>
			shareNew(month * AIMS.monthDays, AIMS.monthDays)
		),
		worstMonth: upTo(Math.max(1, days - AIMS.monthDays + 1))
			.map((from) => ({ from, share: shareNew(from, AIMS.monthDays) }))
			.reduce((worst, month) => (month.share < worst.share ? month : worst)),
		firstSixtyDays: shareNew(0, AIMS.openingDays),
		thinVisits: newLines.flatMap((count, index) => (count < AIMS.newLines ? index + 1 : [])),
		medianNewLines: newLines.toSorted((a, b) => a - b)[Math.floor(newLines.length / 2)] ?? 0,
		visitsWithChoice: visits.filter(({ offeredChoice }) => offeredChoice).length,
		emptyWeeks: upTo(Math.floor(days / 7)).flatMap((week) =>
			within(week * 7, 7).some(hasTelling) ? [] : week + 1
		),
		mostHeard: byTimes[0],
		worn: byTimes.filter(({ times }) => times >= AIMS.hearings)
	};
}
