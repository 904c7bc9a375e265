// The files in released/ were made by version 0.1.0 and stand for players' games. Never write them again.
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import type { Game } from '../../src/lib/game/game';
import type { TimedEvent } from '../../src/lib/kernel/events';
import { readExport } from '../../src/lib/storage/saves/export-file';
import { openSave } from '../../src/lib/storage/saves/save';
import { Library } from '../../src/lib/story/library';
import { shippedStories } from '../../src/tooling/shipped-content';
import { data, ofType } from '../support/game';
import { saveOf } from '../support/storage';

const stories = shippedStories();

function open(name: string) {
	const { save, journal } = readExport(readFileSync(new URL(`released/${name}.json`, import.meta.url)));
	const { game } = openSave(save, data);
	game.setOptions({ tapToGoOn: false });
	return { game, journal, events: game.setLibrary(new Library(stories)) };
}

/** Lets time pass, taking the first of any choice. */
function playFor(game: Game, seconds: number): TimedEvent[] {
	return Array.from({ length: seconds }).flatMap(() =>
		game.fact('choosing') ? game.command({ do: 'choose', index: 0 }) : game.advance(1)
	);
}

describe.each([
	{ name: 'early', day: 1, place: 'camp', level: 0, trees: 3 },
	{ name: 'mid-scene', day: 2, place: 'stage', level: 3, trees: 6 },
	{ name: 'ending-written', day: 21, place: 'stage', level: 10, trees: 31 },
	{ name: 'ending-rewritten', day: 30, place: 'stage', level: 10, trees: 52 },
	{ name: 'ending-book', day: 26, place: 'stage', level: 10, trees: 66 }
])('the released export "$name"', ({ name, trees, ...facts }) => {
	it('opens where it was left', () => {
		const { game, journal } = open(name);
		expect(game.facts()).toMatchObject({ player: 'Robin', ...facts });
		expect(game.fact('count.work.finished.chop')).toBe(trees);
		expect(journal).toHaveLength(30);
	});

	it('plays on through a night away, and saves again', () => {
		const { game, events } = open(name);
		events.push(...playFor(game, 240), ...game.returnAfter(12 * 3600), ...playFor(game, 120));
		expect(ofType(events, 'content.error')).toEqual([]);
		expect(ofType(events, 'speech')).not.toEqual([]);
		expect(game.fact('day')).toBeGreaterThan(facts.day);
		const reopened = openSave(saveOf(game.save()), data).game;
		reopened.setLibrary(game.ctx.library);
		expect(reopened.facts()).toEqual(game.facts());
	});
});

it('the early game fells its fourth tree', () => {
	const { game } = open('early');
	game.command({ do: 'harvest', itemId: 'WOOD' });
	playFor(game, 30);
	expect(game.fact('count.work.finished.chop')).toBe(4);
});

it('the scene, whose words have changed since, begins again and is played to its end', () => {
	const { game, events } = open('mid-scene');
	expect(game.fact('scenes.winter_guest')).toBe(0);
	events.push(...playFor(game, 180));
	const storylet = 'play_act_one.the_inn';
	const lines = ofType(events, 'speech').filter((line) => line.storylet === storylet);
	expect(lines[0]?.text).toMatch(/^Beginners, please/);
	expect(ofType(events, 'story.ended')[0]).toMatchObject({ storylet, completed: true });
	expect([game.fact('scenes.winter_guest'), game.fact('act')]).toEqual([1, 2]);
});

it('the scene pays nothing twice if it has to begin a third time, after the prompt has been taken', () => {
	const { game, events } = open('mid-scene');
	for (let second = 0; second < 180 && !game.fact('memory.prompts'); second++)
		events.push(...playFor(game, 1));
	game.act(({ speech }) => Object.assign(speech.floor!.progress, { hash: 'of other words' }));
	events.push(...game.setLibrary(new Library(stories)), ...playFor(game, 180));
	expect(ofType(events, 'chose').filter(({ text }) => text === 'Take the prompt.')).toHaveLength(2);
	expect(ofType(events, 'performance.finished')).toHaveLength(1);
	expect([game.fact('scenes.winter_guest'), game.fact('memory.prompts')]).toEqual([1, 1]);
});

it.each([
	{ ending: 'written', answers: 'note' },
	{ ending: 'rewritten', answers: 'maud' },
	{ ending: 'book', answers: 'maud' }
])('after the ending "$ending", it is $answers who answers', ({ ending, answers }) => {
	const { game } = open(`ending-${ending}`);
	expect([game.fact('memory.ending'), game.fact('scenes.winter_guest')]).toEqual([ending, 9]);
	const events = [...game.command({ do: 'talk' }), ...game.advance(3)];
	expect(ofType(events, 'story.started')[0]?.speaker).toBe(answers);
});
