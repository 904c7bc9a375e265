import { Compiler } from 'inkjs/full';
import { expect, test } from 'vitest';
import { compile, Sitting } from '../../../tests/support/story';

const STORIES = {
	tunnels: 'Before.\n-> inner ->\nAfter.\n-> END\n== inner\nInside.\n->->',
	threads: 'Start.\n<- side\n* Main[.] road.\n-> END\n== side\nAside.\n* Side[.] path.\n-> END',
	lists:
		'LIST kettle = cold, (warm), hot\nIt is {kettle}.\n~ kettle++\nNow {kettle}, of {LIST_COUNT(LIST_ALL(kettle))}.',
	glue: 'We went <>\n-> on\n== on\nhome\n<> at last.\n-> END',
	functions: '{twice(21)} and {shout()}\n== function twice(x)\n~ return x * 2\n== function shout\nhey',
	sequences: '- (round) {One|Two|Three}.\n{round < 3: -> round}\n-> END',
	stitches: '-> a.second\n== a\n= first\nNo.\n-> END\n= second\nYes, {TURNS()}.\n-> END',
	weave: '- (top) Ask.\n* (q) Why?\n  * * Truly?\n  - - So.\n  -> top\n* -> out\n== out\nDone {q}.\n-> END',
	'own externals': 'EXTERNAL roll()\nRolled {roll()}.\n== function roll\n~ return 4',
	'names that the game also uses':
		'VAR day = 9\n-> player\n== player\n~ temp form = "odd"\n{day} {form}.\n-> END',
	'a colon that is no prefix': 'Note: the sign said: keep out.'
};

/** What the ink runtime says on its own, taking the first choice each time. */
function reference(ink) {
	const story = new Compiler(ink).Compile();
	story.allowExternalFunctionFallbacks = true;
	let text = story.ContinueMaximally();
	while (story.currentChoices.length) {
		story.ChooseChoiceIndex(0);
		text += story.ContinueMaximally();
	}
	return text.split('\n').filter(Boolean);
}

function tell(files) {
	const sitting = new Sitting(files).time({ phase: 'dusk' }).do('tell_story');
	while (sitting.fact('telling') === 'tale') {
		sitting.reload().wait(1);
		if (sitting.fact('choosing')) sitting.do('choose', { index: 0 });
	}
	return sitting;
}

test.each(Object.entries(STORIES))(
	'a plain story with %s is told as ink tells it, across reloads',
	(_, ink) => {
		const sitting = tell({ 'yarn.ink': ink });
		expect(sitting.said).toEqual(reference(ink));
		expect(sitting.of('story.ended')).toMatchObject([{ storylet: 'yarn', completed: true }]);
		expect(new Set(sitting.speech.map(({ speaker }) => speaker))).toEqual(new Set(['Woodcutter']));
	}
);

test('an included file is part of the tale, not a tale of its own', () => {
	const files = {
		'pack/yarn.ink': 'INCLUDE bits/end.ink\nFirst.\n-> end',
		'pack/bits/end.ink': '== end\nLast.\n-> END'
	};
	expect(compile(files).files.flatMap(({ storylets }) => storylets.map(({ id }) => id))).toEqual(['yarn']);
	expect(tell(files).said).toEqual(['First.', 'Last.']);
});

test('a byte-order mark does not hide the first line', () => {
	expect(tell({ 'yarn.ink': '\uFEFFVAR x = 2\r\nIt was {x}.' }).said).toEqual(['It was 2.']);
});

test('a story that is all knots starts at the first', () => {
	expect(tell({ 'yarn.ink': '== start\nOnce.' }).said).toEqual(['Once.']);
});

test("a shuffle is drawn from the game's seed", () => {
	const heard = (seed) =>
		new Sitting({ 'yarn.ink': '{RANDOM(1, 100000)}' }, { seed }).time({ phase: 'dusk' }).do('tell_story')
			.said[0];
	expect(heard(1)).toBe(heard(1));
	expect(heard(1)).not.toBe(heard(2));
});
