import { beforeAll, describe, expect, it } from 'vitest';
import { Game } from '../../src/lib/game/game';
import { parseLocalTime } from '../../src/lib/kernel/calendar/dates';
import { hostFor } from '../../src/lib/speech/director/story-host';
import { startProgress } from '../../src/lib/story/progress';
import type { Storylet } from '../../src/lib/story/storylet';
import { ofType } from '../support/game';
import { shipped } from './shipped';
import { ENDING_OPTIONS, visitDaily, type Stay } from './visitor';

const { library } = shipped;
const DAY = 86_400;

describe.each([
	{ seed: 1, start: '2027-01-10', ending: 'written', choices: 'first' },
	{ seed: 2, start: '2027-04-10', ending: 'rewritten', choices: 'random' },
	{ seed: 3, start: '2027-07-10', ending: 'book', choices: 'first' },
	{ seed: 4, start: '2027-10-10', ending: 'written', choices: 'random' }
] as const)('sixty daily visits from $start, by way of "$ending"', ({ seed, start, ending, choices }) => {
	let stay: Stay;

	beforeAll(() => {
		stay = visitDaily({
			seed,
			days: 60,
			start: parseLocalTime(start),
			choose(options, random) {
				const wanted = options.indexOf(ENDING_OPTIONS[ending]);
				return wanted < 0 && choices === 'random'
					? random.integer(0, options.length - 1)
					: Math.max(0, wanted);
			}
		});
	});

	it('each hold a completed telling, a greeting never heard before and a closing thought', () => {
		expect(stay.visits).toHaveLength(60);
		expect(stay.daily).toMatchObject({ withoutTelling: [], withoutGreeting: [], repeatedGreetings: [] });
		// A visitor who leaves asleep, in a fight or without the axe goes without.
		expect(stay.daily.withoutClosing.length).toBeLessThanOrEqual(3);
	});

	it('end the main story within 30, by following the hints', () => {
		expect(stay.game.fact('memory.ending')).toBe(ending);
		expect(stay.daily.endedIn).toBeLessThanOrEqual(30);
		expect([stay.deadEnds, stay.errors]).toEqual([[], []]);
	});

	it('have work in most of the first twenty, a meal in seven, and all three beasts', () => {
		const visits: Set<string>[] = [];
		for (const event of stay.heard) {
			if (event.type === 'visit.started') visits.push(new Set());
			visits.at(-1)?.add(event.type === 'form.changed' ? event.to : event.type);
		}
		const having = (...kinds: string[]) =>
			visits.slice(0, 20).filter((visit) => kinds.some((kind) => visit.has(kind))).length;
		expect(having('harvested', 'crafted', 'job.done')).toBeGreaterThan(10);
		expect(having('ate')).toBeGreaterThanOrEqual(7);
		for (const beast of ['beaver', 'moose', 'goose']) expect(having(beast), beast).toBeGreaterThan(0);
	});

	it('have nine lines in ten heard for the first time, in every ten days', () => {
		expect(stay.daily.hearings).toHaveLength(6);
		for (const { first, lines } of stay.daily.hearings) expect(first / lines).toBeGreaterThanOrEqual(0.9);
	});
});

/** Lets a telling run out, and gives its words. */
function sitThrough(game: Game, choose: (options: number) => number): string[] {
	const said: string[] = [];
	while (game.fact('telling') !== 'nothing') {
		const options = game.ctx.speech.floor?.choices?.length;
		const events = options ? game.command({ do: 'choose', index: choose(options) }) : game.advance(2);
		said.push(...ofType(events, 'speech').map(({ text }) => text));
	}
	return said;
}

describe('the questions', () => {
	const questions = library.offeredOn('question').storylets;
	const callbacks = library.offeredOn('callback').storylets;
	const game = Game.create(shipped, { seed: 1 });
	const { speech } = game.ctx;

	/** Reads it through, taking that option of its first choice. Gives its words and how many options it had. */
	function read(storylet: Storylet, answer = 0): { words: string; options: number } {
		const host = hostFor(game.ctx, {});
		const progress = startProgress(storylet, 1);
		const reading = { words: '', options: 0 };
		for (let beat = library.next(progress, host); beat.kind !== 'end'; beat = library.next(progress, host)) {
			if (beat.kind === 'line') reading.words += beat.text;
			else library.choose(progress, host, reading.options ? 0 : answer);
			if (beat.kind === 'choices') reading.options ||= beat.options.length;
		}
		return reading;
	}

	/** For each answer, what the callbacks that wait for its note alone then say; nothing, if it was declined. */
	function sequels(question: Storylet): (string | undefined)[] {
		return Array.from({ length: read(question).options }, (_, answer) => {
			speech.notes = {};
			speech.memory = {};
			read(question, answer);
			const [key] = Object.keys(speech.notes);
			const own = callbacks.filter(({ when }) => {
				const noted = when.filter(({ fact }) => fact.startsWith('noted.'));
				return noted.length === 1 && noted[0]?.fact === `noted.${key}`;
			});
			return key && own.map((callback) => read(callback).words).join('');
		});
	}

	it('number sixty or more from Maud herself', () => {
		expect(questions.filter(({ speaker }) => speaker === 'maud').length).toBeGreaterThanOrEqual(60);
	});

	it.each(questions.map((question) => [question.id, question] as const))(
		'%s can be declined, and every answer is called back in words of its own',
		(_, question) => {
			const all = sequels(question);
			const answered = all.filter((words) => words !== undefined);
			expect(answered.length).toBeGreaterThanOrEqual(2);
			expect(answered.length).toBeLessThan(all.length);
			expect(answered).not.toContain('');
			expect(new Set(answered).size).toBe(answered.length);
		}
	);
});

describe('the serials', () => {
	const threads = Object.fromEntries(
		Object.entries(shipped.data.threads).filter(([, { stages }]) =>
			stages[0]!.tells[0]!.startsWith('serial_')
		)
	);
	/** Each as it is told with Maud, to one who is never late. */
	const serials = Object.values(threads).map(({ stages }) => stages.map(({ tells }) => tells[0]!));

	it.each(['first', 'last'])('are ten or more, and each is seen to its end, by its %s options', (way) => {
		const game = Game.create({ ...shipped, data: { ...shipped.data, threads } }, { seed: 1 });
		game.act(({ speech, world }) => {
			Object.assign(speech.memory, { knows_theatre: true, knows_one_night: true });
			for (const neighbour of Object.values(world.neighbours)) neighbour.met = true;
		});
		const seenOn = new Map<string, number>();
		for (let day = 1; day <= 365 && serials.flat().some((id) => !seenOn.has(id)); day++) {
			game.returnAfter(DAY);
			const id = game.ctx.daily.present?.storylet;
			sitThrough(game, () => 0);
			game.command({ do: 'open_present' });
			sitThrough(game, (options) => (way === 'first' ? 0 : options - 1));
			if (id && game.fact(`seen.${id}`)) seenOn.set(id, day);
		}
		expect(serials.length).toBeGreaterThanOrEqual(10);
		expect(serials.flat().filter((id) => !seenOn.has(id))).toEqual([]);
		for (const parts of serials) {
			const days = parts.map((id) => seenOn.get(id)!);
			expect(days.length, parts[0]).toBeGreaterThanOrEqual(4);
			expect(days, parts[0]).toEqual(days.toSorted((a, b) => a - b));
		}
	});
});
