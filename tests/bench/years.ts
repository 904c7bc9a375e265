import { openExport } from '../../src/cli/exported-game';
import { parseLocalTime } from '../../src/lib/kernel/calendar/dates';
import { ofType } from '../support/game';
import { shipped } from '../story/shipped';
import { ENDING_OPTIONS, visitDaily } from '../story/visitor';
import { report, round } from './figures';

const fresh = (seed, start) => ({ seed, start: parseLocalTime(start) });
const from = (file) => ({ seed: 1, from: openExport(`tests/saves/${file}.json`, shipped.data).state });

/** The name, the ending that is chosen, and how the bot begins and visits. */
const YEARS = [
	['New in January, `written`', 'written', () => fresh(1, '2027-01-10')],
	['New in April, `rewritten`', 'rewritten', () => fresh(2, '2027-04-10')],
	['New in July, `book`', 'book', () => fresh(3, '2027-07-10')],
	['Format 2, day 70', 'rewritten', () => from('released-2/day-70')],
	['Format 2, at `written`', 'written', () => from('released-2/ending-written')],
	['90 seconds a day', 'book', () => ({ ...fresh(4, '2027-10-10'), minutes: 1.5 })],
	['Twice a day', 'written', () => ({ ...fresh(5, '2027-10-10'), every: 0.5 })],
	['Once a week', 'rewritten', () => ({ ...fresh(6, '2027-10-10'), every: 7 })]
] as const;

/** About a minute each. `YEARS=0,3` runs only those. */
export function years() {
	const wanted = process.env.YEARS?.split(',').map(Number) ?? [...YEARS.keys()];
	for (const [name, ending, options] of wanted.map((index) => YEARS[index])) {
		const choose = (texts, random) =>
			texts.includes(ENDING_OPTIONS[ending])
				? texts.indexOf(ENDING_OPTIONS[ending])
				: random.integer(0, texts.length - 1);
		const { year, daily, visits, heard } = visitDaily({ days: 365, choose, ...options() });
		const figures = [
			`${round(year.worstMonth.share * 100)} % first hearings in the worst thirty days`,
			`${year.thinVisits.length} thin visits and ${year.visitsWithChoice} with a choice, of ${visits.length}`,
			`${year.emptyWeeks.length} empty weeks`,
			`a line heard ${year.mostHeard?.times} times`,
			`${ofType(heard, 'production.opened').length} first nights`,
			`the ending in visit ${daily.endedIn}`
		];
		report(name, figures.join('; '), 'docs/days.md');
	}
}
