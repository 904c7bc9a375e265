import { describe, expect, it } from 'vitest';
import { Game } from '../../src/lib/game/game';
import { DAY_SECONDS, formatDay, parseLocalTime } from '../../src/lib/kernel/calendar/dates';
import { localTime } from '../../src/lib/kernel/calendar/visits';
import type { Command } from '../../src/lib/kernel/commands';
import type { EventOf } from '../../src/lib/kernel/events';
import { Library } from '../../src/lib/story/library';
import { ofType } from '../support/game';
import { shipped } from './shipped';
import { visitDaily } from './visitor';

const library = new Library(shipped.library.files.filter(({ path }) => path.startsWith('content/today/')));
const WAYS = ['listen', 'distract', 'near', 'alone'];

/** A game with only the answers to the player's days, visited for five minutes at a time. */
class Diarist {
	readonly heard: EventOf<'speech'>[] = [];
	readonly game = Game.create({ ...shipped, library }, { seed: 1, now: parseLocalTime('2027-03-20T08:30') });

	constructor(companion: string, way?: string) {
		this.game.act((ctx) => {
			if (way) ctx.speech.memory.you_low = way;
			if (companion !== 'Pip') return;
			ctx.speech.memory.ending = 'written';
			ctx.stagehand.give('PIP', 1);
		});
		this.game.pause(true);
	}

	/** Gives what was said at this visit. */
	visit(command?: Command, days = 1): EventOf<'speech'>[] {
		const { game } = this;
		const events = game.returnAfter(days * DAY_SECONDS - 300, localTime(game.ctx) + days * DAY_SECONDS - 300);
		for (let step = 0; step < 10; step++) {
			if (game.fact('choosing')) events.push(...game.command({ do: 'choose', index: 0 }));
			if (step === 4 && command) events.push(...game.command(command));
			events.push(...game.advance(30));
		}
		expect([...ofType(events, 'rejected'), ...ofType(events, 'content.error')]).toEqual([]);
		this.heard.push(...ofType(events, 'speech'));
		return ofType(events, 'speech');
	}

	tell(how: Extract<Command, { do: 'tell_day' }>['how']): EventOf<'speech'>[] {
		return this.visit({ do: 'tell_day', how }).filter(({ storylet }) => !storylet.startsWith('coming_'));
	}

	mark(days: number): void {
		this.visit({ do: 'mark_day', date: formatDay(this.game.ctx.calendar.today + 1 + days) });
	}

	get mostHearings(): number {
		const times = new Map<string, number>();
		for (const { line } of this.heard) times.set(line, (times.get(line) ?? 0) + 1);
		return Math.max(...times.values());
	}
}

describe.each(['Maud', 'Pip'])('%s', (companion) => {
	it.each(WAYS)('answers a hard day in the way called %s', (way) => {
		const [first] = new Diarist(companion, way).tell('hard');
		expect(first).toMatchObject({ speaker: companion, storylet: expect.stringContaining(`.${way}`) });
	});

	it('asks what the player likes on a first hard day, and goes by it on the next', () => {
		const diarist = new Diarist(companion);
		expect(diarist.tell('hard').map(({ text }) => text)).toContainEqual(expect.stringContaining('?'));
		expect(diarist.game.fact('noted.you_low')).toBe(0);
		expect(diarist.tell('hard')[0]?.storylet).toContain('.listen');
	});

	it('hopes that somebody in the provinces has been told, on the third hard day and never again', () => {
		const diarist = new Diarist(companion, 'near');
		const hopes = Array.from({ length: 30 }, () =>
			diarist.tell('hard').some(({ text }) => text.includes('somebody in the provinces'))
		);
		expect(hopes.flatMap((hoped, index) => (hoped ? index + 1 : []))).toEqual([3]);
	});

	it('calls Beginners on a marked day, and asks afterwards whether or not the player came', () => {
		for (const missed of [false, true]) {
			const diarist = new Diarist(companion);
			diarist.mark(1);
			if (!missed)
				expect(diarist.visit()).toMatchObject([
					{ speaker: companion, text: expect.stringContaining('Beginners') }
				]);
			const [asked] = diarist.visit(undefined, missed ? 9 : 1);
			expect(asked?.storylet).toMatch(missed ? /\.unheard_/ : /\.after_/);
		}
	});

	it('answers every hard day and most others for a year, and says no line a dozen times', () => {
		const diarist = new Diarist(companion, 'distract');
		const week = ['good', 'middling', 'good', 'hard', 'middling', 'good'] as const;
		const unanswered: string[] = [];
		for (let day = 0; day < 365; day++) {
			const how = week[day % 7];
			if (!how) diarist.mark(3);
			else if (diarist.tell(how).length === 0) unanswered.push(how);
		}
		expect(unanswered).not.toContain('hard');
		expect(unanswered.length).toBeLessThan(365 / 10);
		expect(diarist.mostHearings).toBeLessThan(12);
		expect(diarist.heard.filter(({ storylet }) => storylet.includes('.back_')).length).toBeGreaterThan(10);
		expect(new Set(diarist.heard.map(({ speaker }) => speaker))).toEqual(new Set([companion]));
	}, 60_000);
});

it('a daily bot tells of some of its days, and is answered', () => {
	const { heard } = visitDaily({ seed: 1, days: 10 });
	const told = ofType(heard, 'day.told').length;
	const answers = ofType(heard, 'story.started').filter(
		({ storylet }) => /^(told|hard)_/.test(storylet) && !storylet.endsWith('.offered')
	);
	expect(told).toBeGreaterThan(0);
	expect(told).toBeLessThan(10);
	expect(answers).toHaveLength(told);
}, 60_000);
