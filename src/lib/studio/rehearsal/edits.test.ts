import { describe, expect, it } from 'vitest';
import { data, ofType } from '../../../../tests/support/game';
import { compile } from '../../../../tests/support/story';
import { entrancesOf } from '../../authoring/entrances';
import { Library } from '../../story/library';
import { renames } from './renames';
import { rehearse, type Cue } from './take';

const fork = (...options: string[]) =>
	`=== fork ===\n# on: tale\nThe road forks.\n${options.join('\n')}\n- -> DONE`;
const [NORTH, SOUTH, WEST] = ['* [North] Snow.', '* [South] Sand.', '* [West] Sea.'];
const play = (from?: string): Cue => ({ kind: 'play', storylet: 'a.fork', fields: {}, from });

function take(ink: string, ...cues: Cue[]) {
	const result = rehearse({ data, library: new Library(compile({ 'a.ink': ink }).files) }, {}, cues, 1);
	const events = result.beats.flatMap(({ events }) => events);
	expect(ofType(events, 'content.error')).toEqual([]);
	return { ...result, said: ofType(events, 'speech').map(({ speaker, text }) => `${speaker}: ${text}`) };
}

describe('after an edit, the option that was taken', () => {
	const south: Cue = { kind: 'choose', index: 1, options: ['North', 'South'] };

	it.each([
		['another is put before it', [WEST, NORTH, SOUTH]],
		['it has changed places', [SOUTH, NORTH]],
		['it is reworded', [NORTH, '* [Southward] Sand.']]
	])('is taken again when %s', (_, options) => {
		expect(take(fork(...options), play(), south).said.at(-1)).toBe('Woodcutter: Sand.');
	});

	it('is said to be gone, and no other is taken in its place', () => {
		expect(take(fork(WEST, NORTH), play(), south)).toMatchObject({
			said: ['Woodcutter: The road forks.'],
			lost: { text: 'South' },
			choices: [{ text: 'West' }, { text: 'North' }]
		});
	});
});

describe('a rehearsal', () => {
	const INK = `${fork('* [Go] -> south ->')}\n=== south ===\nSand here.\n->->\n= well\nDry.\n->->\n=== function f() ===\n~ return 1\n=== lost ===\nFog.`;
	const entrances = (ink: string, path = 'a.ink') => entrancesOf(compile({ [path]: ink }));

	it('can begin at every knot and stitch, in the voice of its storylet', () => {
		expect(entrances(INK).map(({ name, from }) => [name, take(INK, play(from)).said])).toEqual([
			['fork', ['Woodcutter: The road forks.']],
			['south', ['Woodcutter: Sand here.']],
			['south.well', ['Woodcutter: Dry.']],
			['lost', ['Woodcutter: Fog.']]
		]);
	});

	it('follows a renamed knot or file, and takes no other file’s knot for a deleted one', () => {
		const followed = (after: ReturnType<typeof entrances>) =>
			renames(entrances(INK), after).get('a.fork')?.id;
		expect(followed(entrances(INK.replace('fork', 'ways')))).toBe('a.ways');
		expect(followed(entrances(INK, 'b.ink'))).toBe('b.fork');
		expect(followed(entrances(INK.replace('fork', 'ways'), 'b.ink'))).toBeUndefined();
	});
});
