import { describe, expect, it } from 'vitest';
import { data, ofType } from '../../../../tests/support/game';
import { knot, libraryOf } from '../../../../tests/support/story';
import { checkStories } from '../../authoring/check';
import { joinKnown } from '../../authoring/known';
import { Library } from '../../story/library';
import { coverage } from '../coverage';
import { STARTERS } from '../starters';
import { cuesUpTo, cueUp } from '../stage/script';
import { hurry } from './cues';
import { rehearse, whysOf, type Cue, type Take } from './take';
import { rulings } from './why';

const text = `=== any ===\n# on: drank\n# pick: one\nSip.\nGulp.
=== goose ===\n# on: drank\n# when: form = goose\n# once\nDabble.`;
const sources = Object.entries({ ...STARTERS, a: text }).map(([name, text]) => ({
	path: `${name}.ink`,
	text
}));
const { files, problems } = checkStories(sources, data, joinKnown());
const library = new Library(files);
const take = (cues: Cue[], facts = {}) => rehearse({ data, library }, facts, cues, 1);
const said = ({ beats }: Take) =>
	beats.flatMap(({ events }) => ofType(events, 'speech').map(({ text }) => text));
const drank: Cue = { kind: 'fire', event: 'drank', fields: {} };

describe('the studio', () => {
	it('has starting points with no problem', () => {
		expect(problems).toEqual([]);
	});

	it('comes back on later days, to a greeting and to each present when it is due', () => {
		const serial = libraryOf(
			knot('hello', 'on: visit.started; when: days_away = 7', 'A week.') +
				knot('twigs', 'on: present; once', 'Twigs.') +
				knot('eggs', 'on: present; when: days_since.twigs >= 2; once', 'Eggs.')
		);
		const returns = (...absences: number[]) =>
			said(
				rehearse(
					{ data, library: serial },
					{},
					absences.map((days) => ({ kind: 'return', days })),
					1
				)
			);
		expect(returns(1, 1)).toEqual(['Twigs.']);
		expect(returns(1, 7)).toEqual(['Twigs.', 'A week.', 'Eggs.']);
	});

	it('plays every line of a pool', () => {
		expect(said(take([{ kind: 'play', storylet: 'a.any', fields: {} }]))).toEqual(['Sip.', 'Gulp.']);
	});

	it('selects by the facts that are set', () => {
		expect(said(take([drank], { form: 'goose' }))).toEqual(['Dabble.']);
	});

	it('says why a storylet lost, and which rule keeps it back afterwards', () => {
		const [first, second] = take([drank, drank], { form: 'goose' }).beats.map(({ why }) => rulings(why!));
		expect(first?.[1]).toMatchObject({
			storylet: { id: 'a.any' },
			reason: expect.stringContaining('more clauses')
		});
		expect(second?.[1]).toMatchObject({
			storylet: { id: 'a.goose' },
			reason: expect.stringContaining('once')
		});
	});

	it('explains a line that came while time ran, as things stood before it was said', () => {
		const idle = libraryOf(
			knot('first', 'on: idle; once', '~ remember("said", true)\nHm.') +
				knot('after', 'on: idle; when: memory.said; once', 'Well.')
		);
		const whys = whysOf(rehearse({ data, library: idle }, {}, [{ kind: 'wait', seconds: 1200 }], 1));
		expect(
			whys.map((why) => rulings(why).map(({ storylet, reason }) => `${storylet.knot}: ${reason}`))
		).toEqual([
			[
				expect.stringMatching(/^first: Nothing rules/),
				expect.stringMatching(/^after: "memory.said" does not hold/)
			],
			[expect.stringMatching(/^after: Nothing rules/), 'first: It plays once, and has.']
		]);
	});

	it('cues the stage up to the line that is being written', () => {
		const tale = libraryOf(knot('tale', 'on: tale', 'One.\nTwo.\nThree.'));
		const whole = rehearse(
			{ data, library: tale },
			{},
			[{ kind: 'play', storylet: 'test.tale', fields: {} }],
			1
		);
		const line = tale.storylets[0]?.lines[1];
		const { game, events, steps } = cueUp(data, {
			files: tale.files,
			facts: {},
			seed: 1,
			...cuesUpTo(whole, line)
		});
		expect(ofType(events, 'speech').map(({ text }) => text)).toEqual(['Two.']);
		expect(ofType(hurry(game, steps!), 'speech').map(({ text }) => text)).toEqual(['Three.']);
	});

	it('carries what a choice remembered into a later event', () => {
		const cues: Cue[] = [
			{ kind: 'play', storylet: 'conversation.best_weather', fields: {} },
			{
				kind: 'choose',
				index: 0,
				options: take([{ kind: 'play', storylet: 'conversation.best_weather', fields: {} }]).choices.map(
					({ text }) => text
				)
			},
			{ kind: 'fire', event: 'rain.started', fields: {} }
		];
		expect(said(take(cues)).at(-1)).toContain('Your order has come');
	});

	it('counts lines by event and form', () => {
		expect(coverage(library.storylets).get('drank')).toEqual([2, 0, 0, 0, 1]);
	});
});
