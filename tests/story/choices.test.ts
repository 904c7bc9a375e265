import { describe, expect, it } from 'vitest';
import { Game } from '../../src/lib/game/game';
import type { Fields } from '../../src/lib/speech/director/state';
import { hostFor } from '../../src/lib/speech/director/story-host';
import { startProgress } from '../../src/lib/story/progress';
import type { Storylet } from '../../src/lib/story/storylet';
import { knot, Sitting } from '../support/story';
import { shipped } from './shipped';

const { library, data } = shipped;
const game = Game.create(shipped, { seed: 1 });
const LONGEST_SECONDS = 150;
const LISTENERS = ['tam', 'odo', 'wren', 'pip'];
const company = (...cast: string[]): Fields =>
	Object.fromEntries(cast.flatMap((who) => [`here.${who}`, `met.${who}`].map((fact) => [fact, true])));

/** A woodcutter to whom every option is open. */
const GIFTED: Fields = {
	'skill.STORYTELLING': 100,
	hunger_pct: 30,
	exhaustion: 60,
	might: 'mighty',
	'count.died': 1,
	...Object.fromEntries(['goose', 'moose', 'beaver'].map((form) => [`since.form.changed.${form}`, 60])),
	...Object.fromEntries(Object.keys(data.items).map((item) => [`has.${item}`, 1]))
};

/** The lines of every way through, with these facts in place of a new game's. */
function everyPath(storylet: Storylet, facts: Fields = {}, route: number[] = []): string[][] {
	const host = hostFor(game.ctx, { performer: storylet.speaker, ...facts });
	const progress = startProgress(storylet, 1);
	const lines: string[] = [];
	const ahead = [...route];
	for (let beat = library.next(progress, host); beat.kind !== 'end'; beat = library.next(progress, host)) {
		if (beat.kind === 'line') lines.push(beat.text);
		else if (ahead.length) library.choose(progress, host, ahead.shift() ?? 0);
		else return beat.options.flatMap((_, index) => everyPath(storylet, facts, [...route, index]));
	}
	return [lines];
}

function readingSeconds(lines: string[]): number {
	const { seconds, maxSeconds, lettersPerSecond } = data.speech.line;
	const each = lines.map(({ length }) => Math.min(maxSeconds, Math.max(seconds, length / lettersPerSecond)));
	return each.reduce((sum, time) => sum + time, 0);
}

const speaksIn = (paths: string[][], who: string): boolean =>
	paths.flat().some((line) => line.startsWith(`${data.cast[who]?.name}: `));

const pieces = library.files
	.filter(({ path }) => path.startsWith('content/tales/') || path === 'content/stage/monologues.ink')
	.flatMap(({ storylets }) => storylets)
	.filter(({ on }) => on.includes('tale') || on.includes('stage'));

it('finds the eighteen tales and fifteen monologues', () => expect(pieces.length).toBeGreaterThanOrEqual(33));

describe.each(pieces.map((piece) => [piece.id, piece] as const))('%s', (_, piece) => {
	it('offers anyone a choice, and each way through has lines of its own', () => {
		const paths = everyPath(piece);
		expect(paths.length).toBeGreaterThanOrEqual(2);
		for (const [index, path] of paths.entries()) {
			for (const other of paths.slice(0, index))
				expect(path.filter((line) => !other.includes(line))).not.toEqual([]);
		}
	});

	it('opens more to skill, props or the state the woodcutter is in', () => {
		expect(everyPath(piece, GIFTED).length).toBeGreaterThan(everyPath(piece).length);
	});

	it('is answered by neighbours who are listening, and by none who is away', () => {
		const alone = everyPath(piece, GIFTED);
		expect(LISTENERS.filter((who) => speaksIn(alone, who))).toEqual([]);
		const answering = LISTENERS.filter((who) => speaksIn(everyPath(piece, company(who)), who));
		expect(answering.length).toBeGreaterThanOrEqual(2);
	});

	it('is told in two and a half minutes, with everybody there', () => {
		const paths = everyPath(piece, { ...GIFTED, ...company(...LISTENERS) });
		expect(Math.max(...paths.map(readingSeconds))).toBeLessThanOrEqual(LONGEST_SECONDS);
	});
});

it.each(['tam', 'odo', 'wren', 'maud'])('%s does not heckle their own performance', (performer) => {
	const heckled = pieces
		.filter(({ general, speaker }) => general ?? speaker === performer)
		.filter((piece) => speaksIn(everyPath(piece, { ...company(performer), performer }), performer));
	expect(heckled.map(({ id }) => id)).toEqual([]);
});

it('a monologue knows who is giving it', () => {
	const ink = knot('turn', 'on: stage', 'This is {performer}.', 'Still {performer}.');
	const sitting = new Sitting(ink)
		.go('stage')
		.withCompany('odo')
		.do('perform', { performer: 'odo' })
		.listen();
	expect(sitting.said).toEqual(['This is odo.', 'Still odo.']);
	expect(sitting.fact('performer')).toBe('');
});
