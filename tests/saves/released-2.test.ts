// The files in released-2/ were made by the version that had format 2, and stand for players' games. Never write them again.
import { describe, expect, it } from 'vitest';
import { beginAgain } from '../../src/lib/game/begin-again';
import { Game } from '../../src/lib/game/game';
import { localTime } from '../../src/lib/kernel/calendar/visits';
import type { TimedEvent } from '../../src/lib/kernel/events';
import { book } from '../../src/lib/speech/keepsakes/book';
import { readExport, writeExport } from '../../src/lib/storage/saves/export-file';
import { openSave, seal } from '../../src/lib/storage/saves/save';
import { shipped } from '../story/shipped';
import { data, ofType } from '../support/game';
import { journalOf, pageOf, releasedExport, texts } from '../support/record';
import { saveOf } from '../support/storage';

const DAY = 86_400;

/** `edit` changes the state as that version would have. */
function open(name: string, edit: (state) => unknown = () => {}) {
	const { save, journal } = releasedExport(name);
	const state = JSON.parse(save.state);
	edit(state);
	const { game } = openSave(seal({ ...save, state: JSON.stringify(state) }, save.format), data);
	game.setOptions({ tapToGoOn: false });
	return { game, journal, state, events: game.setLibrary(shipped.library) };
}

function playFor(game: Game, seconds: number): TimedEvent[] {
	return Array.from({ length: seconds }).flatMap(() =>
		game.fact('choosing') ? game.command({ do: 'choose', index: 0 }) : game.advance(1)
	);
}

describe.each([
	{ name: 'mid-question', entries: 195, day: 7, level: 4, days_known: 2, days_visited: 3 },
	{ name: 'mid-scene', entries: 294, day: 13, level: 6, days_known: 4, days_visited: 5 },
	{
		name: 'day-70',
		entries: 4303,
		day: 208,
		level: 37,
		knows_birthday: true,
		days_known: 69,
		days_visited: 70
	}
])('the export "$name"', ({ name, entries, ...facts }) => {
	it('opens whole, with every count of days as it was', () => {
		const { game, journal, state } = open(name);
		const { speech, world, calendar } = state;
		expect([journal.length, game.facts()]).toMatchObject([entries, facts]);
		expect([game.ctx.speech.memory, game.ctx.world.pack]).toEqual([speech.memory, world.pack]);
		for (const [family, dated] of Object.entries({ noted: speech.notes, days_since: speech.seen })) {
			for (const [key, { day }] of Object.entries(dated))
				if (day !== undefined) expect(game.lookUp(`${family}.${key}`), key).toBe(calendar.elapsed - day);
		}
	});

	it('plays on through a night away, loses nothing from its journal, and is exported whole', () => {
		const { game, events, journal: before } = open(name);
		events.push(...playFor(game, 200), ...game.returnAfter(DAY), ...playFor(game, 120));
		expect([ofType(events, 'content.error'), ofType(events, 'item.returned')]).toEqual([[], []]);
		const journal = journalOf({ game, events }, before);
		expect(journal.slice(0, entries)).toEqual(before);
		const file = readExport(Buffer.from(writeExport({ save: saveOf(game.save()), journal, packs: [] })));
		expect(file.journal).toEqual(journal);
		expect(Game.load(shipped, openSave(file.save, data).game.save()).facts()).toEqual(game.facts());
	});
});

describe('the book', () => {
	it('has the ending and Tam’s page as the journal has them, after beginning again too', () => {
		const { game, journal } = open('ending-written');
		const again = Game.create(shipped, { seed: 2, now: localTime(game.ctx) });
		beginAgain(game, again);
		for (const reader of [game, again]) {
			const { lines, replayed } = pageOf(reader, journal, 'endings.written');
			expect(texts(lines).join()).toMatch(/Walk, Robin.*Trees felled, 6\..*Promises kept, two\./);
			const cue = pageOf(reader, journal, 'tam.the_cue');
			expect([replayed, cue.replayed]).toEqual([[], []]);
			expect(texts(cue.lines)).toEqual(texts(journal.filter(({ storylet }) => storylet === 'tam.the_cue')));
		}
	});

	it('has every page of seventy days from the journal, with nothing played again', () => {
		const { game, journal } = open('day-70');
		const told = book(game.ctx).flatMap(({ pages }) => pages.flatMap(({ readings }) => readings));
		expect(told.length).toBeGreaterThan(100);
		for (const { storylet } of told) {
			const { readings } = pageOf(game, journal, storylet);
			const said = new Set(texts(journal.filter((entry) => entry.storylet === storylet)));
			expect(
				new Set(readings.flatMap(({ lines, replayed }) => texts([...lines, ...replayed]))),
				storylet
			).toEqual(said);
		}
	});
});

it('the question that was waiting is asked again the next day', () => {
	const { game } = open('mid-question');
	game.returnAfter(DAY);
	playFor(game, 200);
	expect(game.fact('noted.you_window')).toBe(0);
});

it('a note that was struck out, and a birthday taken back, go from the journal; a question declined stays', () => {
	const { game, events, journal } = open('day-70', ({ speech, calendar }) => {
		delete speech.notes.you_drink;
		delete speech.memory.you_drink;
		delete calendar.birthday;
	});
	const after = journalOf({ game, events }, journal);
	const gone = journal.filter(({ id }) => after[id].hidden).map(({ storylet }) => storylet);
	expect(gone).toEqual(
		expect.arrayContaining(['ask_first.drink', 'ask_first.drink_callback', 'greet_milestones.birthday_first'])
	);
	expect(
		gone.filter((id) => !/drink|birthday/.test(`${id} ${JSON.stringify(shipped.library.find(id)?.when)}`))
	).toEqual([]);
	expect([game.fact('seen.ask_first.window'), game.fact('noted.you_window')]).toEqual([1, -1]);
});

it('counts of days that a wrong date spoiled are put right', () => {
	const { game, state } = open('day-70', ({ calendar }) => {
		const { today } = calendar;
		calendar.visited.push(today + 730, today + 3);
		Object.assign(calendar, { today: today + 3, origin: calendar.origin + 3 * DAY, elapsed: 69 + 730 + 1 });
	});
	expect([game.fact('days_known'), game.fact('noted.you_drink')]).toEqual([
		72,
		72 - state.speech.notes.you_drink.day
	]);
});
