import { describe, expect, test } from 'vitest';
import { Game } from '../../src/lib/game/game';
import { localTime } from '../../src/lib/kernel/calendar/visits';
import type { TimedEvent } from '../../src/lib/kernel/events';
import { ofType } from '../support/game';
import { shipped } from './shipped';

const DAY = 86_400;
const NEIGHBOURS = ['odo', 'wren', 'tam'];

// Seasons begin on the first of March, June, September and December, and half a year apart in the south.
const FESTIVALS = [
	{ id: 'airing', north: '03-08', south: '09-08', keepsake: 'KEEPSAKE_AIRING' },
	{ id: 'understudies', north: '04-24', south: '10-25', keepsake: 'KEEPSAKE_UNDERSTUDIES' },
	{ id: 'short_night', north: '06-21', south: '12-21', keepsake: 'KEEPSAKE_SHORT_NIGHT' },
	{ id: 'wet_matinee', north: '08-01', south: '01-31', keepsake: 'KEEPSAKE_WET_MATINEE' },
	{ id: 'treasury', north: '09-15', south: '03-15', keepsake: 'KEEPSAKE_TREASURY' },
	{ id: 'get_out', north: '01-31', south: '08-01', keepsake: 'KEEPSAKE_GET_OUT' }
];

interface Circumstances {
	south?: boolean;
	ending?: string;
	met?: string[];
}

/** A player whose game began ten days before a festival, and who opens whatever turns up. */
class Guest {
	readonly game: Game;
	readonly events: TimedEvent[] = [];
	private readonly date: number;

	constructor(
		private readonly id: string,
		{ south = false, ending, met = NEIGHBOURS }: Circumstances = {}
	) {
		const dates = FESTIVALS.find((festival) => festival.id === id)!;
		this.date = Date.parse(`2029-${south ? dates.south : dates.north}T12:00Z`) / 1000;
		this.game = Game.create(shipped, { seed: 1, now: this.date - 10 * DAY });
		this.game.setCalendar({ south });
		this.game.act(({ speech, world, stagehand }) => {
			Object.assign(speech.memory, { knows_theatre: true }, ending && { ending });
			// Each turns up once in a game, ahead of anything else.
			for (const id of ['own_tree.saplings', 'callers.table']) speech.seen[id] = { count: 1, at: 0 };
			for (const who of met) world.neighbours[who].met = true;
			if (ending === 'written') stagehand.give('PIP', 1);
		});
	}

	/** The knots of this festival that have been told to their end, in order. */
	get told(): string[] {
		return ofType(this.events, 'story.ended')
			.filter(({ storylet, kind }) => kind === 'conversation' && storylet.startsWith(`${this.id}.`))
			.map(({ storylet }) => storylet.slice(this.id.length + 1))
			.filter((knot) => !/^(hello|closing|the)_/.test(knot));
	}

	get held(): string[] {
		return ofType(this.events, 'festival.held')
			.map(({ festival }) => festival)
			.filter((festival) => festival === this.id);
	}

	lines(knot = ''): { actor: string; text: string }[] {
		return ofType(this.events, 'speech').filter(({ storylet }) => storylet.startsWith(`${this.id}.${knot}`));
	}

	give(goods: Record<string, number>): this {
		this.game.act(({ stagehand }) => Object.entries(goods).forEach(([item, n]) => stagehand.give(item, n)));
		return this;
	}

	/** One visit on each of these days, counted from the festival's date. */
	visit(...days: number[]): this {
		for (const day of days) {
			this.events.push(...this.game.returnAfter(this.date + day * DAY - localTime(this.game.ctx)));
			this.listen();
			if (!this.game.fact('present_here')) continue;
			this.events.push(...this.game.command({ do: 'open_present' }));
			this.listen();
		}
		return this;
	}

	private listen(): void {
		const { game, events } = this;
		for (let beats = 0; game.fact('telling') !== 'nothing'; beats++) {
			if (beats > 1000) throw new Error('The telling never ended.');
			events.push(...game.command(game.fact('choosing') ? { do: 'choose', index: 0 } : { do: 'hurry' }));
			events.push(...game.advance(0.5));
		}
	}
}

describe.each(FESTIVALS)('$id', ({ id, keepsake }) => {
	test.each([
		{ south: false, companion: 'maud' },
		{ south: true, companion: 'maud' },
		{ south: false, companion: 'pip' },
		{ south: true, companion: 'pip' }
	])('is held on its day, after its run-up (south: $south, with $companion)', ({ south, companion }) => {
		const guest = new Guest(id, { south, ending: companion === 'pip' ? 'written' : undefined });
		guest.visit(-7, -5, -2, -1);
		expect(guest.told).toHaveLength(3);
		expect(guest.held).toEqual([]);

		guest.visit(0);
		expect(guest.held).toEqual([id]);
		expect(guest.game.fact(`has.${keepsake}`)).toBe(1);
		expect(guest.lines('gathering').length).toBeGreaterThanOrEqual(35);

		expect(guest.visit(1, 2, 3).told.slice(3)).toEqual(['gathering', 'after']);
		const speakers = new Set(guest.lines().map(({ actor }) => actor));
		expect(['maud', 'pip'].filter((who) => speakers.has(who))).toEqual([companion]);
		expect(ofType(guest.events, 'content.error')).toEqual([]);
	});

	test('is kept by two, for one who has met nobody', () => {
		const guest = new Guest(id, { met: [] }).visit(-7, -5, -2, 0);
		expect(guest.told).toEqual(['notice', 'small']);
		expect(guest.held).toEqual([id]);
		expect(guest.game.fact(`has.${keepsake}`)).toBe(1);
		expect(guest.lines().filter(({ actor }) => NEIGHBOURS.includes(actor))).toEqual([]);
	});

	test('waits for one who comes a month late', () => {
		const guest = new Guest(id, { ending: 'rewritten' }).visit(30, 31, 32, 33, 34, 35, 36, 37);
		expect(guest.held).toEqual([id]);
		expect(guest.game.fact(`has.${keepsake}`)).toBe(1);
	});

	test('is another gathering the next year, with no second keepsake', () => {
		const guest = new Guest(id, { ending: 'book' }).visit(-7, -5, -2, 0, 1, 358, 365);
		expect(guest.told.slice(-2)).toEqual(['later_notice', 'later']);
		expect(guest.held).toEqual([id, id]);
		expect(guest.game.fact(`has.${keepsake}`)).toBe(1);
	});
});

describe('what is brought to a gathering', () => {
	test.each([
		['airing', { FIBER: 7 }, 'FIBER', 1, 'airing_made', 'well'],
		['airing', { FIBER: 2 }, 'FIBER', 0, 'airing_made', 'badly'],
		['airing', {}, 'FIBER', 0, 'airing_made', 'none'],
		['short_night', { HERB_TEA: 2 }, 'HERB_TEA', 1, 'short_night_dawn', 'woke'],
		['short_night', { HERB: 1 }, 'HERB', 0, 'short_night_dawn', 'slept'],
		['wet_matinee', { CLAY: 4 }, 'CLAY', 1, 'wet_matinee_bung', 'kicked'],
		['treasury', { APPLE: 6 }, 'APPLE', 1, 'treasury_float', 'apples'],
		['treasury', { APPLE: 3 }, 'APPLE', 2, 'treasury_float', 'short']
	])('is taken, and shows: %s with %o', (id, goods, item, left, key, outcome) => {
		const { game } = new Guest(id).visit(-7, -5, -2).give(goods).visit(0);
		expect([game.fact(`has.${item}`), game.fact(`memory.${key}`)]).toEqual([left, outcome]);
	});

	test('slows the Get-Out, if it is a full pack', () => {
		const [light, laden] = [{}, { WOOD: 40 }].map((goods: Record<string, number>) =>
			Number(new Guest('get_out').visit(-7, -5, -2).give(goods).visit(0).game.fact('memory.get_out_minutes'))
		);
		expect(laden).toBeGreaterThan(light);
	});
});
