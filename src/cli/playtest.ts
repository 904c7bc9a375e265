import { isError } from '../lib/authoring/problems';
import type { BotOptions } from '../lib/playtest/bot/play';
import { TEMPERAMENTS, type TemperamentName } from '../lib/game/bots/data';
import { observeBot } from '../lib/playtest/observe';
import { describeReport, summarise } from '../lib/playtest/report';
import { Library } from '../lib/story/library';
import { ContentError } from '../tooling/content-error';
import { shippedData, shippedStories } from '../tooling/shipped-content';
import { endProgress, harmless, print, progress } from './output';
import { checkPaths } from './packs';
import { printEntry } from './run';

interface Options {
	minutes: number;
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
	const { minutes, seed, seeds, bot, pack, transcript = false, read, json } = options;
	const data = shippedData();
	const packs = pack && checkPaths(pack, data);
	if (packs?.problems.some(isError)) throw new ContentError(packs.problems.filter(isError));
	const library = new Library([...shippedStories(), ...(packs?.files ?? [])]);
	const temperaments = bot === 'all' ? TEMPERAMENTS : [bot];
	const games = temperaments.flatMap((temperament) =>
		Array.from({ length: seeds }, (_, index) => ({ temperament, seed: seed + index }))
	);
	const observations = games.map((game, index) => {
		if (read) print(`The ${game.temperament} bot, seed ${game.seed}`);
		const onEvent: BotOptions['onEvent'] = (event) => {
			progress(`Game ${index + 1} of ${games.length}: minute ${Math.floor(event.t / 60)} of ${minutes}`);
			if (transcript || read) printEntry(event, transcript);
		};
		return observeBot({ data, library }, { ...game, minutes, choose: chooser(options), onEvent });
	});
	endProgress();
	if (!transcript && !read) {
		const report = summarise(observations, library);
		print(json ? JSON.stringify(report) : harmless(describeReport(report)));
	}
	return observations.every(({ errors }) => errors.length === 0);
}
