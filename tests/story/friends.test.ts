import { describe, expect, it } from 'vitest';
import { openExport } from '../../src/cli/exported-game';
import { Game } from '../../src/lib/game/game';
import { DAY_SECONDS } from '../../src/lib/kernel/calendar/dates';
import type { TimedEvent } from '../../src/lib/kernel/events';
import { ofType } from '../support/game';
import { shipped } from './shipped';

const CHANGES = [
	...['odo_counter', 'odo_apprentice', 'odo_debt', 'odo_half_day'],
	...['wren_bell', 'wren_swims', 'wren_boat', 'wren_late'],
	...['tam_room', 'tam_friend', 'tam_trade', 'tam_cover']
];
const LETTERS = ['one', 'two', 'three', 'four', 'five', 'six'].map((nth) => `letters_near.odo_${nth}`);
const WANTED = { WOOD: 6, FIBER: 4, BERRY: 3, HERB: 2, APPLE: 2, CARVED_SPOON: 1 };
const A_YEAR = 365;

// Other threads are left out, so that these need not wait for room.
const threads = Object.fromEntries(
	Object.entries(shipped.data.threads).filter(([id]) =>
		[...CHANGES, 'courtship', 'tam_measured'].includes(id)
	)
);
const content = { ...shipped, data: { ...shipped.data, threads } };
const stages = new Set(Object.values(threads).flatMap(({ stages }) => stages.flatMap(({ tells }) => tells)));

/** A player who knows the neighbours, comes every day, brings what is asked, and opens only their threads and what is urgent. */
class Friend {
	readonly game: Game;
	readonly heard: TimedEvent[] = [];
	/** The day on which each stage was told. */
	readonly told = new Map<string, number>();
	private day = 0;

	constructor(
		save: string,
		private readonly option: 'first' | 'last' = 'first'
	) {
		this.game = Game.load(content, openExport(`tests/saves/${save}.json`, shipped.data).state);
		this.game.act(({ stagehand }) => ['odo', 'wren', 'tam'].forEach((who) => stagehand.fetch(who)));
		this.listen();
	}

	hasSeen(...ids: string[]): this {
		for (const id of ids) this.game.ctx.speech.seen[id] = { count: 1, at: 0, stamp: 0 };
		return this;
	}

	listen(): void {
		const { game, heard } = this;
		for (let turns = 0; turns < 400 && game.fact('telling') !== 'nothing'; turns++) {
			const options = ofType(heard, 'choices').at(-1)?.options ?? [''];
			const index = this.option === 'first' ? 0 : options.length - 1;
			heard.push(
				...(game.fact('choosing') ? game.command({ do: 'choose', index }) : game.command({ do: 'hurry' }))
			);
			heard.push(...game.advance(0.5));
		}
	}

	visit(days: number, until?: string): this {
		const { game, heard } = this;
		for (const end = this.day + days; this.day < end && !this.told.has(until ?? ''); this.day++) {
			for (const [item, count] of Object.entries(WANTED))
				game.act(({ stagehand }) => stagehand.give(item, count - Number(game.lookUp(`has.${item}`))));
			heard.push(...game.returnAfter(DAY_SECONDS));
			const present = game.ctx.daily.present?.storylet ?? '';
			if (!stages.has(present) && content.library.find(present)?.priority !== 'urgent') continue;
			this.listen();
			heard.push(...game.command({ do: 'open_present' }));
			this.listen();
			if (game.lookUp(`seen.${present}`)) this.told.set(present, this.day);
		}
		return this;
	}

	daysBetween(first: string, second: string): number {
		return Number(this.told.get(second)) - Number(this.told.get(first));
	}

	/** Everyone who has spoken in a stage. */
	get speakers(): Set<string> {
		const lines = ofType(this.heard, 'speech').filter(({ storylet }) => stages.has(storylet ?? ''));
		return new Set(lines.map(({ actor }) => actor));
	}
}

describe.each(['first', 'last'] as const)('a year of taking the %s option', (option) => {
	it.each([
		{ save: 'ending-written', companion: 'pip', absent: 'maud', growing: 'done' },
		{ save: 'ending-book', companion: 'maud', absent: 'pip', growing: 'done' },
		{ save: 'ending-rewritten', companion: 'maud', absent: 'pip', growing: 'waiting' },
		{ save: 'mid-scene', companion: 'maud', absent: 'pip', growing: 'waiting' }
	])('finishes every thread that $save allows', ({ save, companion, absent, growing }) => {
		const friend = new Friend(`released/${save}`, option);
		if (save === 'ending-book') friend.hasSeen('season_book.odo');
		const { game, heard, speakers } = friend.visit(A_YEAR + 14);

		expect(CHANGES.filter((id) => game.lookUp(`thread.${id}`) !== 'done')).toEqual([]);
		expect([game.fact('thread.courtship'), game.fact('thread.tam_measured')]).toEqual([growing, growing]);
		expect(ofType(heard, 'content.error')).toEqual([]);
		expect([speakers.has(companion), speakers.has(absent)]).toEqual([true, false]);
		expect([game.fact('memory.odo_offended'), game.fact('memory.wren_offended')]).not.toContain(true);
	});
});

it('praising Odo in public offends him for a week, and a plain speech does not', () => {
	const kind = new Friend('released/ending-rewritten').visit(A_YEAR, 'odo_counter.cold');
	expect(kind.visit(5).game.fact('memory.odo_offended')).toBe(true);
	expect(kind.visit(3).game.fact('memory.odo_offended')).toBe(false);

	const plain = new Friend('released/ending-rewritten', 'last').visit(A_YEAR, 'odo_counter.trading');
	expect([plain.told.has('odo_counter.trading'), plain.told.has('odo_counter.cold')]).toEqual([true, false]);
});

describe('the courtship', () => {
	const courting = ({ told }: Friend): string[] =>
		[...told.keys()].filter((id) => /^(courtship|letters_near)\./.test(id));

	it('takes over four months, and ends at a wedding', () => {
		const friend = new Friend('released/ending-written').visit(A_YEAR, 'courtship.wedding');
		expect(courting(friend).filter((id) => LETTERS.includes(id))).toEqual(LETTERS);
		expect(courting(friend)).not.toContain('courtship.belated');
		expect(friend.daysBetween('letters_near.odo_one', 'courtship.wedding')).toBeGreaterThan(120);
	});

	it.each([
		{ read: 5, next: ['courtship.proposal', 'letters_near.odo_six'] },
		{ read: 6, next: ['courtship.belated'] }
	])('goes on from where a game that has read $read letters stands', ({ read, next }) => {
		const friend = new Friend('released/ending-written').hasSeen(...LETTERS.slice(0, read));
		friend.visit(A_YEAR, 'courtship.wedding');
		expect(courting(friend)).toEqual([...next, 'courtship.arrangements', 'courtship.wedding']);
	});
});

it('Wren brings up a carved bird a fortnight after she was given it, and not before', () => {
	const friend = new Friend('released/ending-rewritten');
	const { game } = friend;
	const withWren = (command: Parameters<Game['command']>[0]): void => {
		game.act(({ stagehand }) => stagehand.fetch('wren'));
		friend.listen();
		friend.heard.push(...game.command(command));
		friend.listen();
	};
	const chat = (): unknown => {
		for (let tries = 0; tries < 8; tries++) withWren({ do: 'talk', who: 'wren' });
		return game.lookUp('seen.friends_gifts.wren_bird_later');
	};
	game.act(({ stagehand }) => stagehand.give('CARVED_BIRD', 1));
	withWren({ do: 'trade_offer', recipientId: 'wren', offer: { CARVED_BIRD: 1 }, request: {} });
	friend.visit(13);
	expect(chat()).toBe(0);
	friend.visit(1);
	expect(chat()).toBe(1);
});
