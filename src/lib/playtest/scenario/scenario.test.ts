import { describe, expect, it } from 'vitest';
import { data } from '../../../../tests/support/game';
import { checkStories } from '../../authoring/check';
import { joinKnown } from '../../authoring/known';
import { Names } from '../../authoring/names';
import type { Entry } from '../transcript';
import { readScenario } from './read-scenario';
import { runScenario } from './run-scenario';

const names = new Names(data);
const ink = '=== ask ===\n# on: talk\nWell?\n* [Yes]\n  Good.\n* [No]\n  Pity.\n- -> DONE';
const { files } = checkStories([{ path: 'a.ink', text: ink }], data, joinKnown());
const read = (text: string) => readScenario({ path: 's.yaml', text }, () => names);

function run(text: string) {
	const entries: Entry[] = [];
	const unmet = runScenario(read(text).scenario!, { data, files, onEntry: (entry) => entries.push(entry) });
	return { entries, unmet, said: entries.flatMap((entry) => (entry.type === 'speech' ? entry.text : [])) };
}

describe('a scenario', () => {
	it('goes on only when a job has landed', () => {
		expect(run('steps: [{do: harvest, itemId: WOOD}, {expect: "has.WOOD, not busy"}]').unmet).toEqual([]);
	});

	it("takes a command's name in any case", () => {
		expect(run('steps: [{do: Drink}]').entries).toEqual([{ t: 0, type: 'drank' }]);
	});

	it('sets a meter by its percentage', () => {
		expect(run('steps: [{set: {hunger_pct: 20}}, {expect: hunger = 30}]').unmet).toEqual([]);
	});

	it('takes expectations as a list', () => {
		expect(run('steps: [{expect: [form = human, dead]}]').unmet).toMatchObject([
			{ message: 'Expected "dead". dead is false.' }
		]);
	});

	it('goes on after a rejected command', () => {
		expect(run('steps: [{do: fly}, {facts: true}]').entries.map(({ type }) => type)).toEqual([
			'rejected',
			'facts'
		]);
	});

	it('places a failed expectation, with what was found', () => {
		const { unmet } = run('steps:\n  - set: {day: 3, phase: dusk}\n  - expect: day = 3, phase = night');
		expect(unmet).toMatchObject([{ line: 3, message: 'Expected "phase = night". phase is dusk.' }]);
	});

	it('does not let a misspelt fact pass for a false one', () => {
		expect(run('steps: [{expect: not deadd}]').unmet[0]?.message).toContain('"dead"');
	});

	it('takes first choices, or waits for a choose step', () => {
		expect(run('steps: [{play: a.ask}]').said).toEqual(['Well?', 'Good.']);
		expect(run('choices: manual\nsteps: [{play: a.ask}, {reload: true}, {choose: 1}]').said).toEqual([
			'Well?',
			'Pity.'
		]);
	});

	it('holds the survival clock through a play step', () => {
		expect(run('steps: [{play: a.ask}, {expect: hunger = 150}]').unmet).toEqual([]);
	});

	it('gives the same events however its waits are cut', () => {
		const cut = run(
			'steps: [{do: talk}, {wait: 0.1}, {wait: 3.3}, {reload: true}, {wait: 26.6}, {facts: true}]'
		);
		expect(cut.entries).toEqual(run('steps: [{do: talk}, {wait: 30}, {facts: true}]').entries);
	});

	it('reads tabs and curly quotes as a clean file', () => {
		const typed = read('steps:\n\t- do: consume\n\t\titemId: “BERRY”');
		expect(typed).toEqual(read('steps:\n  - do: consume\n    itemId: BERRY'));
	});

	it('refuses a tab whose depth is unclear', () => {
		expect(read('steps:\n  - give:\n\tBERRY: 2').problems).toMatchObject([
			{ line: 3, message: expect.stringContaining('tab') }
		]);
	});

	it('reports all its faults before anything is played', () => {
		const { problems } = read(
			'sead: 1\nsteps:\n  - wiat: 3\n  - set: {hungr: 1}\n  - give: {BERY: 1}\n  - wait: -1'
		);
		expect(problems.map(({ line, message }) => [line, /mean "(.*)"/.exec(message)?.[1]])).toEqual([
			[1, 'seed'],
			[3, 'wait'],
			[4, 'hunger'],
			[5, 'BERRY'],
			[6, undefined]
		]);
	});
});
