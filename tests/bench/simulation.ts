import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { checkStories } from '../../src/lib/authoring/check';
import { joinKnown } from '../../src/lib/authoring/known';
import { Game } from '../../src/lib/game/game';
import { parseCondition } from '../../src/lib/kernel/conditions';
import { observeBot } from '../../src/lib/playtest/observe';
import { choose } from '../../src/lib/speech/director/eligibility';
import { Library } from '../../src/lib/story/library';
import { packageRoot } from '../../src/tooling/package-root';
import { shippedSources, shippedStories } from '../../src/tooling/shipped-content';
import { data } from '../support/game';
import { checkOut } from './checkout';
import { milliseconds, percentile, report, round, RUNS, spread } from './figures';

const stories = shippedStories();
const content = { data, library: new Library(stories) };

/** All 20,000 answer the same event. Each has the conditions of a shipped remark, and one more of its own. */
export function selection() {
	const remarks = content.library.storylets.filter(
		({ on }) => on.includes('work.finished') || on.includes('idle')
	);
	const storylets = Array.from({ length: 20_000 }, (_, number) => {
		const model = remarks[number % remarks.length];
		const own = parseCondition(`hunger_pct > ${Math.floor(number / remarks.length) % 100}`);
		return {
			...model,
			id: `many.s${number}`,
			on: ['work.finished'],
			when: [...model.when, ...own],
			lines: [`line${number}`]
		};
	});
	const game = Game.create({ data, library: new Library([{ ...stories[0], storylets }]) }, { seed: 1 });
	game.ctx.speech.quietSince = -600;
	const offer = {
		occasion: 'work.finished',
		request: 'remark',
		fields: { action: 'chop', item: 'WOOD' }
	} as const;
	const times = Array.from({ length: 6000 }, (_, turn) => {
		// Each choice is then heard, and forgotten a hundred choices later, so fresh and stale lines both occur.
		if (turn % 100 === 0) game.ctx.speech.heard = {};
		return milliseconds(() => {
			const chosen = choose(game.ctx, offer);
			if (!chosen) throw new Error('Nothing was chosen.');
			game.ctx.speech.heard[chosen.lines[0]] = 0;
		});
	});
	report(
		'Choosing a line among 20,000 storylets, 99th percentile',
		`${round(percentile(times.slice(1000), 0.99), 2)} ms`,
		'0.5 ms'
	);
}

const RELEASED = 'c1c653f';

/** Each version plays its own story with its own bot, in a process of its own. */
export function speed() {
	const released = checkOut(RELEASED);
	const script = join(packageRoot, 'tests/bench/whole-story.ts');
	const speedOf = (root) =>
		Number(execFileSync(process.execPath, ['--import', 'tsx', script, root], { cwd: packageRoot }));
	const ratios = Array.from({ length: RUNS }, () => speedOf(packageRoot) / speedOf(released));
	report(
		`A bot’s whole story, in game seconds a second, against ${RELEASED}`,
		spread(ratios, 2, '×'),
		'1.7×'
	);
}

const MARKS = [91, 182, 365];

/** What `playtest --days 365` does, looked at after a quarter, a half and the whole of the year. */
export function year() {
	const marks = [];
	const since = process.cpuUsage();
	const mark = (game: Game) => {
		const { user, system } = process.cpuUsage(since);
		globalThis.gc();
		marks.push({
			time: (user + system) / 1e6,
			heap: process.memoryUsage().heapUsed / 1e6,
			save: game.serialise().length / 1e3
		});
	};
	let [day, game] = [1, undefined];
	observeBot(content, {
		seed: 1,
		days: MARKS.at(-1),
		minutes: 5,
		temperament: 'story',
		onEvent({ type }, playing) {
			game = playing;
			if (type === 'visit.started' && MARKS.includes(day++)) mark(game);
		}
	});
	mark(game);
	const row = (what, figure, digits, unit) =>
		report(
			`${what} after ${MARKS.join(', ')} daily visits`,
			`${marks.map((mark) => round(mark[figure], digits)).join(', ')} ${unit}`,
			'no faster than the days'
		);
	row('Processor time', 'time', 1, 's');
	row('Heap', 'heap', 1, 'MB');
	row('Save', 'save', 0, 'kB');
}

export function checking() {
	const { sources } = shippedSources();
	const copies = (count) =>
		Array.from({ length: count }, (_, copy) =>
			sources.map(({ path, text }) => ({
				path: path.replace(/(?<!heartwood)\.ink$/, `${copy || ''}.ink`),
				text
			}))
		).flat();
	const time = (count) => milliseconds(() => checkStories(copies(count), data, joinKnown()));
	time(1);
	const [once, tenfold] = [time(1), time(10)];
	report(
		'`check` of ten times the shipped story, uncached',
		`${round(tenfold / once, 1)}× (${round(once / 1000, 1)} s, ${round(tenfold / 1000, 1)} s)`,
		'12×'
	);
}
