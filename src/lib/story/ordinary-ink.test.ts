import { describe, expect, it } from 'vitest';
import { packOf } from '../../../tests/support/packs';
import { knot, Sitting } from '../../../tests/support/story';
import { playStorylet } from '../speech/director/rehearsal';

const begun = (...lines: string[]) =>
	new Sitting(knot('a', 'on: talk; priority: story', ...lines)).act((ctx) => playStorylet(ctx, 'test.a'));
const image = ({ game }: Sitting) => game.ctx.speech.floor?.scenery?.image;
const pack = (cast: string, ...lines: string[]) =>
	packOf({ 'cast.yaml': cast, 'a.ink': knot('a', 'on: talk', ...lines) });

describe('a tag on a line of its own', () => {
	it('shows its picture while the options wait', () => {
		const sitting = begun(
			'Unfold it.',
			'# image: chart.svg',
			'# sound: page',
			'* [Up]',
			'* [Down]',
			'- We row.'
		);
		expect(image(sitting)).toBeUndefined();
		expect([image(sitting.listen()), sitting.of('cue')[0]?.sound]).toEqual(['chart.svg', 'page']);
	});

	it('holds the end for its picture, through a reload', () => {
		const sitting = begun('Look.', '# image: chart.svg');
		sitting
			.until(() => image(sitting))
			.wait(3)
			.reload();
		expect(image(sitting)).toBe('chart.svg');
		expect(sitting.listen().of('story.ended')).toMatchObject([{ completed: true }]);
		expect(sitting.said).toEqual(['Look.']);
	});
});

it.each([
	['not recall("ending")', 'book', 'No.'],
	['not recall("ending")', undefined, 'Yes.'],
	['recall("ending") && day', 'book', 'Yes.'],
	['(recall("ending") or false)', '', 'No.']
])('takes {%s} with the memory %j', (logic, ending, answer) => {
	const sitting = new Sitting(knot('a', 'on: talk', `{${logic}: Yes.|No.}`));
	sitting.act(({ speech }) => ending !== undefined && (speech.memory.ending = ending));
	expect(sitting.act((ctx) => playStorylet(ctx, 'test.a')).listen().said).toEqual([answer]);
});

describe('a name before a line', () => {
	it.each([
		['O’Brien', "O'Brien: Hello."],
		["O'Brien", 'O’Brien: Hello.'],
		['Red “Jack” Ketch', 'Red "Jack"  Ketch: Hello.'],
		['雨子', '雨子：Hello.']
	])('is %s in "%s"', (name, line) => {
		const { lines, problems } = pack(`them:\n  name: ${name}`, line);
		expect([lines, problems]).toMatchObject([[{ speaker: 'them', text: 'Hello.' }], []]);
	});

	it('is heard with a full-width colon', () => {
		expect(begun('Woodcutter：雨だ。').speech).toMatchObject([{ actor: 'woodcutter', text: '雨だ。' }]);
	});

	it('is queried when it is nearly a name of two words, and prose is not', () => {
		const { problems } = pack('heron:\n  name: Mrs Heron', 'Mrs Herron: Hello.', 'One more thing: eat.');
		expect(problems).toMatchObject([{ message: expect.stringContaining('Did you mean "Mrs Heron"?') }]);
	});
});

it('an option has the id that it is given', () => {
	const lines = ['Well?', '* [Row closer # id: row]', '- Splash.'];
	expect(pack('', ...lines).options).toMatchObject([{ id: 'row', text: 'Row closer' }]);
	expect(
		begun(...lines)
			.listen()
			.do('choose', { index: 0 })
			.of('chose')
	).toMatchObject([{ record: { line: 'row' } }]);
});

describe('a warning that something can never advance', () => {
	const warned = (tags: string, ...lines: string[]) =>
		packOf({ 'a.ink': `INCLUDE heartwood.ink\n${knot('soup', tags, ...lines)}` }).problems.some(
			({ message }) => message.includes('never advance')
		);

	it.each([
		['{Good.|Again.}'],
		['It is {&hot|cold}.'],
		['{soup > 1: Again.}'],
		['{cycle:', '- A.', '- B.', '}']
	])('is given for %s, unless it is lasting', (...lines) => {
		expect([warned('on: ate', ...lines), warned('on: ate; lasting', ...lines)]).toEqual([true, false]);
		expect(warned('on: ate; lasting; once', ...lines)).toBe(true);
	});

	it.each([
		['{~Good.|Fine.}'],
		['{dead: Boo.|Hello.}'],
		['{dead || asleep: Hush.|Hello.}'],
		['- (top) {One.|Two.}', '+ [Again] -> top', '* [Stop]']
	])('is not given for %s', (...lines) => expect(warned('on: ate', ...lines)).toBe(false));
});
