import { describe, expect, it } from 'vitest';
import { data } from '../../../tests/support/game';
import { checkStories } from '../authoring/check';
import { joinKnown } from '../authoring/known';
import { Library } from '../story/library';
import type { TemperamentName } from '../game/bots/data';
import { observeBot } from './observe';
import { describeReport, summarise } from './report';

const text = `=== chop ===\n# on: work.finished\nTimber.
=== never ===\n# on: idle\n# when: day > 900\nAt last.
=== circle ===\n# on: talk\n# priority: story\n# once\n+ [Again] -> circle`;
const library = new Library(checkStories([{ path: 'a.ink', text }], data, joinKnown()).files);
const observe = (temperament: TemperamentName) =>
	observeBot({ data, library }, { seed: 1, minutes: 20, temperament });
const story = observe('story');
const report = summarise([story], library);

describe('a playtest', () => {
	it('is the same for the same seed', () => {
		expect(observe('story')).toEqual(story);
	});

	it('lists what was never heard', () => {
		expect(report.storylets).toEqual({ heard: 2, total: 3, neverHeard: ['a.never'] });
	});

	it('reports silences, and events with nothing to say', () => {
		expect(story.silences.at(-1)?.seconds).toBeGreaterThanOrEqual(120);
		const unanswered = report.unanswered.map(({ event }) => event);
		expect(unanswered).toContain('phase.changed');
		expect(unanswered).not.toContain('work.finished');
	});

	it('lists the events and mechanics that were not met, apart from those with a reason', () => {
		const whole = summarise([story], library, data);
		const text = describeReport(whole);
		expect(text).toMatch(/Events that never fired:(\n {2}.*)*\n {2}event part.severed/);
		expect(text).toMatch(/Mechanics never met:(\n {2}.*)*\n {2}command select_evolution/);
		expect(text).toContain('event content.error: Only a faulty story file');
		for (const name of [
			'event content.error',
			'event work.finished',
			'command harvest',
			'skills WOODCUTTING'
		])
			expect(whole.idle?.unexplained).not.toContain(name);
	});

	it('reports a conversation that never ends', () => {
		expect(story.deadEnds).toContain('a.circle keeps offering choices and never ends');
	});

	it('has a bot that stops listening to eat before it starves to death', () => {
		const text = '=== on ===\n# on: game.started\n- (again) And then, {again}.\n{again < 600: -> again}';
		const library = new Library(checkStories([{ path: 'a.ink', text }], data, joinKnown()).files);
		const { events, deaths } = observeBot({ data, library }, { seed: 1, minutes: 25, temperament: 'story' });
		expect([events.has('starving.started'), deaths]).toEqual([true, []]);
	});

	it('has a diligent bot that keeps itself fed', () => {
		const { events, deaths } = observe('diligent');
		expect([events.has('ate'), events.has('starving.started'), deaths]).toEqual([true, false, []]);
	});
});
