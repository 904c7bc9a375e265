import { checkStories } from '../../src/lib/authoring/check';
import { joinKnown } from '../../src/lib/authoring/known';
import { Game } from '../../src/lib/game/game';
import { journalLines, type JournalLine } from '../../src/lib/game/journal/journal';
import { parseCondition } from '../../src/lib/kernel/conditions';
import { playBot } from '../../src/lib/playtest/bot/play';
import { choose } from '../../src/lib/speech/director/eligibility';
import { Library } from '../../src/lib/story/library';
import { shippedSources, shippedStories } from '../../src/tooling/shipped-content';
import { data } from '../support/game';
import { milliseconds, percentile, report, round } from './figures';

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

/** Replays the commands of a bot's game, so that the bot's own thinking is not timed. */
export function speed() {
	const moves = [];
	const { command, advance, returnAfter } = Game.prototype;
	for (const method of [command, advance, returnAfter]) {
		Game.prototype[method.name] = function (argument) {
			moves.push([method, argument]);
			return method.call(this, argument);
		};
	}
	playBot(content, { seed: 1, minutes: 240, temperament: 'story' });
	Object.assign(Game.prototype, { command, advance, returnAfter });
	const times = [1, 2, 3].map(() => {
		const game = Game.create({ data, library: new Library(stories) }, { seed: 1, intro: true });
		return milliseconds(() => moves.forEach(([method, argument]) => method.call(game, argument)));
	});
	const perSecond = (minutes, times) => `${round((minutes * 60_000) / percentile(times, 0.5))} game s/s`;
	report('Simulation without a screen: a bot’s whole story', perSecond(240, times), 'at least 20,000');
	const waits = [1, 2, 3].map((seed) => {
		const game = Game.create(content, { seed });
		game.setOptions({ gentle: true });
		return milliseconds(() => game.advance(3600));
	});
	report('The same: an hour of standing about', perSecond(60, waits), 'at least 20,000');
}

export function memory() {
	const marks = [];
	playBot(content, {
		seed: 1,
		minutes: 601,
		temperament: 'story',
		onEvent({ t }, game) {
			if (t < (marks.length + 1) * 5 * 3600) return;
			globalThis.gc();
			marks.push({
				heap: process.memoryUsage().heapUsed / 1e6,
				save: JSON.stringify(game.save()).length / 1e3
			});
		}
	});
	report(
		'Heap after 5 and 10 simulated hours (Node, with the compiler loaded)',
		marks.map(({ heap }) => `${round(heap, 1)} MB`).join(', '),
		'40 MB, and flat'
	);
	report(
		'Autosave after 5 and 10 simulated hours',
		marks.map(({ save }) => `${round(save)} kB`).join(', '),
		'no growth with the journal'
	);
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

/** A bot's game of 100 hours, left at rest at camp, with its journal. */
export function longGame() {
	const journal: JournalLine[] = [];
	const { game } = playBot(content, {
		seed: 1,
		minutes: 6200,
		temperament: 'story',
		onEvent: (event, game) => journal.push(...journalLines(game.ctx, [event])),
		until: (game) =>
			game.ctx.clock.play >= 360_000 &&
			game.fact('telling') === 'nothing' &&
			game.fact('form') === 'human' &&
			!game.whyNot({ do: 'harvest', itemId: 'WOOD' })
	});
	return { game, journal };
}
