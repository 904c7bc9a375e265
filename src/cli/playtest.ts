import { isError } from '../lib/authoring/problems';
import { TEMPERAMENTS, type TemperamentName } from '../lib/game/bots/data';
import { formatLocalTime } from '../lib/kernel/calendar/dates';
import { localTime } from '../lib/kernel/calendar/visits';
import type { BotOptions } from '../lib/playtest/bot/play';
import { observeBot } from '../lib/playtest/observe';
import { describeReport, summarise } from '../lib/playtest/report';
import { describePackCoverage, packCoverage } from '../lib/playtest/unheard';
import { beginsVisit } from '../lib/playtest/visits';
import { Library } from '../lib/story/library';
import { ContentError } from '../tooling/content-error';
import { shippedData, shippedStories } from '../tooling/shipped-content';
import { openExport } from './exported-game';
import { endProgress, harmless, print, progress } from './output';
import { checkPaths } from './packs';
import { printEntry } from './run';
import { UsageError } from './usage';

const VISIT_MINUTES = 5;
/** Any closer, and a day has no room for an hour between its visits. */
const LEAST_DAYS_APART = 0.1;

interface Options {
	minutes: number;
	days?: number;
	every?: number;
	visit?: number;
	start?: number;
	from?: string;
	seed: number;
	seeds: number;
	bot: TemperamentName | 'all';
	choices: 'first' | 'random';
	prefer?: string[];
	pack?: string[];
	transcript?: boolean;
	read?: boolean;
	json?: boolean;
}

function chooser({ choices, prefer = [] }: Options): BotOptions['choose'] {
	return (options, random) => {
		const preferred = options.findIndex((option) =>
			prefer.some((text) => option.toLowerCase().includes(text.toLowerCase()))
		);
		return preferred >= 0 ? preferred : choices === 'first' ? 0 : random.integer(0, options.length - 1);
	};
}

export function playtest(options: Options): boolean {
	const { days, every = 1, start, seed, seeds, bot, pack, transcript = false, read, json } = options;
	if (options.visit && !days) throw new UsageError('--visit needs --days.');
	if (options.every && !days) throw new UsageError('--every needs --days.');
	if (every < LEAST_DAYS_APART) throw new UsageError(`--every must be ${LEAST_DAYS_APART} or more.`);
	const minutes = days ? (options.visit ?? VISIT_MINUTES) : options.minutes;
	const shipped = shippedData();
	const saved = options.from ? openExport(options.from, shipped) : undefined;
	const { data, files, lines, problems } = checkPaths(pack ?? [], shipped, saved?.packs);
	if (problems.some(isError)) throw new ContentError(problems.filter(isError));
	const library = new Library([...shippedStories(), ...files]);
	const temperaments = bot === 'all' ? TEMPERAMENTS : [bot];
	const games = temperaments.flatMap((temperament) =>
		Array.from({ length: seeds }, (_, index) => ({ temperament, seed: seed + index }))
	);
	const observations = games.map((game, index) => {
		if (read) print(`The ${game.temperament} bot, seed ${game.seed}`);
		const onEvent: BotOptions['onEvent'] = (event, { ctx }) => {
			progress(
				`Game ${index + 1} of ${games.length}: minute ${Math.floor(event.t / 60)} of ${minutes * Math.ceil((days ?? 1) / every)}`
			);
			if (read && days && beginsVisit(event))
				print(`\n${formatLocalTime(localTime(ctx))}, ${ctx.fact('real.weekday')}`);
			if (transcript || read) printEntry(event, transcript);
		};
		return observeBot(
			{ data, library },
			{ ...game, minutes, days, every, start, from: saved?.state, choose: chooser(options), onEvent }
		);
	});
	endProgress();
	if (!transcript && !read) {
		const report = summarise(observations, library, bot === 'all' ? data : undefined);
		const coverage = pack && packCoverage(lines, observations);
		if (coverage && !json) print(`${harmless(describePackCoverage(coverage))}\n`);
		print(json ? JSON.stringify({ ...report, packs: coverage }) : harmless(describeReport(report)));
	}
	return observations.every(({ errors }) => errors.length === 0);
}
