import { describe, expect, it } from 'vitest';
import { data } from '../../../../tests/support/game';
import { packOf } from '../../../../tests/support/packs';
import { Library } from '../../story/library';
import { asPack } from '../../story/storylet';
import { rehearse, type Cue } from '../rehearsal/take';
import { botSpells } from './bots';
import { isPassage } from './graph';
import { listener, type Hearing } from './hearing';
import { layOut, shapeOf } from './layout';
import { reachedIn } from './reached';
import { MOST_ON_A_SHEET, sheetsOf } from './sheets';
import { storyGraph } from './story-graph';

function mapOf(ink: string) {
	const { sources, knots, lines, options, files } = packOf({ 'a.ink': ink });
	const storylets = knots.flatMap(({ file, storylet }) => (storylet ? { file, storylet } : []));
	return {
		graph: storyGraph(sources, { storylets, spoken: lines, options }),
		library: new Library(asPack('mine', files))
	};
}

const { graph, library } = mapOf(`=== ask ===
# on: talk
Tea?
* [Yes, {player}.]
  Milk?
  * * [Please.]
      ~ remember("tea", "white")
  * * [No.] -> cellar.steps
* [Never.] -> cellar
- { raining:
  - true: Wet out.
  - else: Dry out.
}
-> DONE
=== cellar ===
Dark.
-> steps
= steps
Mind them.
-> DONE
=== later ===
# on: work.started
# when: memory.tea = black
Black, wasn't it?
-> DONE
=== swing ===
# on: work.started
# priority: story
# when: not seen.a.later
Swing.
-> DONE`);
const labelOf = (id: string) => graph.nodes.find((node) => node.id === id)?.label;
const unreached = (hearings: Hearing[]) => {
	const { nodes } = reachedIn(graph, hearings);
	return graph.nodes.filter((node) => isPassage(node) && !nodes.has(node.id)).map(({ label }) => label);
};

describe('the map', () => {
	it('joins knots, choices, gathers and what is remembered', () => {
		expect(graph.edges.map(({ from, to }) => `${labelOf(from)} > ${labelOf(to)}`).sort()).toEqual(
			[
				'ask > Yes, {player}.',
				'ask > Never.',
				'Yes, {player}. > Please.',
				'Yes, {player}. > No.',
				'Please. > Wet out.',
				'No. > steps',
				'Never. > cellar',
				'cellar > steps',
				'Please. > tea',
				'tea > later',
				'later > swing'
			].sort()
		);
		expect(graph.nodes.find(({ label }) => label === 'tea')).toMatchObject({ file: 'a.ink', line: 7 });
	});

	it('marks what a rehearsal has not come to', () => {
		const cues: Cue[] = [{ kind: 'play', storylet: 'a.ask', fields: {} }];
		const take = () => rehearse({ data, library }, {}, cues, 1);
		for (const index of [0, 1])
			cues.push({ kind: 'choose', index, options: take().choices.map(({ text }) => text) });
		const events = take().beats.flatMap(({ events }) => events);
		expect(unreached(listener()(events, library))).toEqual([
			'Please.',
			'Never.',
			'Wet out.',
			'cellar',
			'later',
			'swing'
		]);
	});

	it('marks what bots come to in play, and not what no game can offer', () => {
		const left = unreached(
			[...botSpells({ data, library }, 1, { minutes: 4, days: 1 })].flatMap(({ hearings }) => hearings)
		);
		expect(left).toContain('later');
		expect(left).not.toContain('swing');
	});

	it('spreads a long story over sheets of bounded size, each box once and clear of the others', () => {
		const knots = Array.from(
			{ length: 60 },
			(_, at) => `=== k${at} ===\nAt ${at}.\n+ [On.] -> k${(at + 1) % 60}\n+ [Off.] -> k${(at * 7) % 60}`
		);
		const long = mapOf(`-> k0\n${knots.join('\n')}`).graph;
		const sheets = sheetsOf(long);
		const own = sheets.flatMap(({ nodes, borrowed }) => nodes.filter(({ id }) => !borrowed.has(id)));
		expect(own).toEqual(long.nodes);
		expect(own).toHaveLength(181);
		expect(Math.max(...sheets.map(({ nodes }) => nodes.length))).toBeLessThanOrEqual(2 * MOST_ON_A_SHEET);
		const { boxes } = layOut(shapeOf(sheets[0]!));
		const overlaps = boxes.filter((a) =>
			boxes.some(
				(b) =>
					a !== b &&
					a.left <= b.left &&
					b.left < a.left + a.width &&
					a.top < b.top + b.height &&
					b.top < a.top + a.height
			)
		);
		expect(overlaps).toEqual([]);
	});
});
