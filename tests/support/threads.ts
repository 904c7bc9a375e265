import * as v from 'valibot';
import { parse } from 'yaml';
import { callSheet } from '../../src/lib/daily/call-sheet/call-sheet';
import { Game } from '../../src/lib/game/game';
import { dataSchemas } from '../../src/lib/game/schemas';
import { DAY_SECONDS, parseLocalTime } from '../../src/lib/kernel/calendar/dates';
import { data } from './game';
import { knot, libraryOf, Sitting } from './story';

/** A stage's storylet, which says its own name unless it is given lines. */
export function stage(name: string, tags = '', ...lines: string[]) {
	const all = ['on: present; priority: story', tags === 'again' ? '' : 'once', tags === 'again' ? '' : tags];
	return knot(name, all.filter(Boolean).join(';'), ...(lines.length ? lines : [name]));
}

export const stages = (...names: string[]) => names.map((name) => stage(name)).join('');

/** A game that has only the given threads and story, first played on the given date. */
export class Year extends Sitting {
	constructor(yaml: string, ink: string, start = '2027-04-13') {
		super('');
		const threads = v.parse(
			dataSchemas.threads(() => v.string()),
			parse(yaml)
		) as typeof data.threads;
		const content = { data: { ...data, threads }, library: libraryOf(ink) };
		this.game = Game.create(content, { seed: 1, now: parseLocalTime(start) });
	}

	get sheet() {
		return callSheet(this.game.ctx);
	}

	/** Comes back so many days later, or when the device shows that date. */
	arrive(when: number | string = 1) {
		const now = typeof when === 'string' ? parseLocalTime(when) : undefined;
		return this.keep(this.game.returnAfter((typeof when === 'number' ? when : 1) * DAY_SECONDS, now));
	}

	/** Opens whatever turns up in a few minutes, and gives what was said. */
	openAll() {
		const from = this.said.length;
		for (let minutes = 0; minutes < 6; minutes++) {
			while (this.fact('present_here')) this.do('open_present').listen().wait(5);
			this.wait(60);
		}
		return this.said.slice(from);
	}

	visit(when?: number | string) {
		return this.arrive(when).openAll();
	}

	/** What is said on each of so many days running. */
	visits(days: number) {
		return Array.from({ length: days }, () => this.visit().join(' '));
	}

	remember(key: string, value: string | boolean = true) {
		return this.act(({ speech }) => (speech.memory[key] = value));
	}
}
