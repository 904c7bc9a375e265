import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Game } from '../../src/lib/game/game';
import { journalLines, type JournalLine } from '../../src/lib/game/journal/journal';
import { DAY_SECONDS } from '../../src/lib/kernel/calendar/dates';
import { playBot } from '../../src/lib/playtest/bot/play';
import { Library } from '../../src/lib/story/library';
import { packStamp } from '../../src/tooling/compiler-stamp';
import { shippedStories } from '../../src/tooling/shipped-content';
import { data } from '../support/game';
import { NOW } from '../support/page';
import { KEPT } from './checkout';

const DAYS = 365;

function play() {
	const journal: JournalLine[] = [];
	const { game } = playBot(
		{ data, library: new Library(shippedStories()) },
		{
			...{ seed: 1, temperament: 'story', minutes: 5, days: DAYS },
			start: NOW - (DAYS + 1) * DAY_SECONDS,
			onEvent: (event, game) => journal.push(...journalLines(game.ctx, [event]))
		}
	);
	return { state: game.save(), journal };
}

/** A bot's year of five minutes a day, last played two days before the tests' date. `YEAR` names a file to keep it in. */
export function yearOld() {
	const file = process.env.YEAR ?? join(KEPT, `year-${packStamp(data).slice(0, 12)}.json`);
	mkdirSync(KEPT, { recursive: true });
	if (!existsSync(file)) writeFileSync(file, JSON.stringify(play()));
	const { state, journal } = JSON.parse(readFileSync(file, 'utf8'));
	return { game: Game.adopt({ data }, state), journal };
}
