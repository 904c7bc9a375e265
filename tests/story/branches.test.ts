import { describe, expect, it } from 'vitest';
import { Game } from '../../src/lib/game/game';
import { hostFor } from '../../src/lib/speech/director/story-host';
import { startProgress } from '../../src/lib/story/progress';
import type { Storylet } from '../../src/lib/story/storylet';
import { shipped } from './shipped';

const { library } = shipped;
const MOST_CHOICES = 20;

interface Reading {
	lines: string[];
	menus: string[][];
}

/** Plays to the end, taking the given choices and then always the first. */
function read(game: Game, storylet: Storylet, choices: number[]): Reading {
	const host = hostFor(game.ctx, {});
	const progress = startProgress(storylet, 1);
	const reading: Reading = { lines: [], menus: [] };
	for (let beat = library.next(progress, host); beat.kind !== 'end'; beat = library.next(progress, host)) {
		if (beat.kind === 'line') reading.lines.push(beat.text);
		else {
			if (reading.menus.length >= MOST_CHOICES) throw new Error(`${storylet.id} goes round in a circle.`);
			library.choose(progress, host, choices[reading.menus.length] ?? 0);
			reading.menus.push(beat.options.map(({ text }) => text));
		}
	}
	return reading;
}

/** Enough readings to take every option of every menu at least once. */
function readEveryWay(game: Game, storylet: Storylet): Reading[] {
	const routes: number[][] = [[]];
	const met = new Set<string>();
	const readings: Reading[] = [];
	for (const route of routes) {
		const reading = read(game, storylet, route);
		readings.push(reading);
		reading.menus.forEach((menu, depth) => {
			if (met.has(menu.join())) return;
			met.add(menu.join());
			const before = Array.from({ length: depth }, (_, step) => route[step] ?? 0);
			routes.push(...menu.slice(1).map((_, index) => [...before, index + 1]));
		});
	}
	return readings;
}

describe('the shipped storylets', () => {
	const game = Game.create(shipped, { seed: 1 });
	const folders = new Set(library.files.flatMap(({ path }) => /^content\/(\w+)\//.exec(path)?.[1] ?? []));

	it.each([...folders])('in content/%s say something and end, down every choice', (folder) => {
		const storylets = library.files
			.filter(({ path }) => path.startsWith(`content/${folder}/`))
			.flatMap((file) => file.storylets);
		const mute = storylets.filter((storylet) =>
			readEveryWay(game, storylet).some(({ lines }) => !lines.length)
		);
		expect(storylets).not.toHaveLength(0);
		expect(mute.map(({ id }) => id)).toEqual([]);
	});

	// ink refuses `not` and `||` on a word, which shows only once the memory holds one.
	it.each(['written', 'rewritten', 'book'])('can all be read after the ending "%s"', (ending) => {
		const after = Game.create(shipped, { seed: 1 });
		after.ctx.speech.memory.ending = ending;
		const faults = library.storylets.flatMap((storylet) => {
			try {
				readEveryWay(after, storylet);
				return [];
			} catch (error) {
				return `${storylet.id}: ${String(error)}`;
			}
		});
		expect(faults).toEqual([]);
	});

	it('never put a choice in a cutscene, where Skip would make it', () => {
		const cutscenes = library.storylets.filter(({ cutscene }) => cutscene);
		const asking = cutscenes.filter((storylet) => read(game, storylet, []).menus.length);
		expect(cutscenes.length).toBeGreaterThanOrEqual(8);
		expect(asking.map(({ id }) => id)).toEqual([]);
	});

	it('let the player think again before an ending is final', () => {
		const lastScene = library.find('play_act_three.the_door') as Storylet;
		const { menus } = read(game, lastScene, [0, 0, 0, 1, 2, 0]);
		expect(menus.slice(2).map((menu) => menu.length)).toEqual([3, 2, 3, 2]);
		expect(game.fact('memory.choice')).toBe('book');
	});
});
