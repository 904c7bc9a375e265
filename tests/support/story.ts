import { expect } from 'vitest';
import { Game } from '../../src/lib/game/game';
import { vocabularyOf } from '../../src/lib/game/vocabulary';
import type { Command } from '../../src/lib/kernel/commands';
import type { GameEvent, TimedEvent, EventType } from '../../src/lib/kernel/events';
import { compileStories } from '../../src/lib/story/compile';
import { Library } from '../../src/lib/story/library';
import { setMeter, setTime } from '../../src/lib/game/arrange';
import { data, ofType, reloaded } from './game';

type Ink = string | Record<string, string>;

/** One text is `test.ink`, with the prelude included on its first line. */
export function compile(ink: Ink) {
	const files = typeof ink === 'string' ? { 'test.ink': `INCLUDE heartwood.ink\n${ink}` } : ink;
	return compileStories(
		Object.entries(files).map(([path, text]) => ({ path, text })),
		vocabularyOf(data)
	);
}

export function libraryOf(ink: Ink) {
	const { files, problems } = compile(ink);
	expect(problems).toEqual([]);
	return new Library(files);
}

/** A game that has only the given story, and keeps every event. */
export class Sitting {
	game: Game;
	events: TimedEvent[] = [];

	constructor(ink: Ink, { seed = 1, intro = false } = {}) {
		this.game = Game.create({ data, library: libraryOf(ink) }, { seed, intro });
		this.wait(0);
	}

	get speech() {
		return this.of('speech');
	}

	get said() {
		return this.speech.map(({ text }) => text);
	}

	of<Type extends EventType>(type: Type) {
		return ofType(this.events, type);
	}

	fact(name: string) {
		return this.game.fact(name);
	}

	/** A command that must be accepted. */
	do(name: string, args: Omit<Command, 'do'> = {}) {
		expect(this.refusal(name, args)).toBeUndefined();
		return this.keep(this.game.command({ ...args, do: name }));
	}

	refusal(name: string, args: Omit<Command, 'do'> = {}) {
		return this.game.whyNot({ ...args, do: name })?.reason;
	}

	act(rule: Parameters<Game['act']>[0]) {
		return this.keep(this.game.act(rule));
	}

	emit(...events: GameEvent[]) {
		return this.act((ctx) => events.forEach(ctx.emit));
	}

	give(item: string, count = 1) {
		return this.act((ctx) => ctx.stagehand.give(item, count));
	}

	set(meter: string, value: number) {
		return this.act((ctx) => setMeter(ctx, meter, value));
	}

	time(to: Parameters<typeof setTime>[1]) {
		return this.act((ctx) => setTime(ctx, to));
	}

	wait(seconds: number) {
		return this.keep(this.game.advance(seconds));
	}

	/** Lets play time pass with the woodcutter out of harm's way. */
	idle(seconds: number) {
		return this.keep(this.game.pause(true)).wait(seconds).keep(this.game.pause(false));
	}

	until(done: () => unknown) {
		for (let ticks = 0; !done(); ticks++) {
			if (ticks > 2400) throw new Error('Ten minutes passed and it never happened.');
			this.wait(0.25);
		}
		return this;
	}

	/** Until a choice waits or the telling is over. */
	listen() {
		return this.until(() => this.fact('choosing') || this.fact('telling') === 'nothing');
	}

	finishJob() {
		return this.until(() => !this.fact('busy'));
	}

	go(place: string) {
		return this.do('travel', { place }).finishJob();
	}

	/** Brings neighbours to where the woodcutter is, and keeps them there. */
	withCompany(...cast: string[]) {
		return this.act(({ world }) =>
			cast.forEach((who) => Object.assign(world.neighbours[who], { node: world.node, lingersUntil: 1e9 }))
		);
	}

	/** Saves and loads, with edited story files if given. */
	reload(ink?: Ink) {
		this.game = ink ? Game.load({ data, library: libraryOf(ink) }, this.game.save()) : reloaded(this.game);
		return this.wait(0);
	}

	keep(events: TimedEvent[]) {
		this.events.push(...events);
		return this;
	}
}

/** A storylet: its tags are given as one text, with `;` between them. */
export function knot(name: string, tags: string, ...lines: string[]) {
	return [`=== ${name} ===`, ...tags.split(';').map((tag) => `# ${tag.trim()}`), ...lines, ''].join('\n');
}
