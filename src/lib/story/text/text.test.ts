import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bubblesOf } from './bubbles';
import { readMarkup } from './markup';
import { directionOf, readingLength } from './scripts';
import { runsOf } from './wording';
import { countWords } from './words';

const MARKS = { italic: '_', bold: '*', underline: '=', strike: '~' };

/** A line with its emphasis drawn in. */
const drawn = (written: string, player?: string) =>
	runsOf(readMarkup(written, player))
		.map(({ text, styles }) => styles.reduce((inner, style) => MARKS[style] + inner + MARKS[style], text))
		.join('');

describe('markup', () => {
	test.each([
		['It was <i>very</i> old.<br>Salt &amp; butter.', 'It was _very_ old.\nSalt & butter.'],
		['<EM>One</EM> <strong class="x">two</strong> <u>three</u> <s>four</s>', '_One_ *two* =three= ~four~'],
		['<i>a <b>b</i> c</b>', '_a _*_b_** c*'],
		['<i>a <i>b</i> c</i> d', '_a b c_ d'],
		['Never <b>closed', 'Never *closed*'],
		['Never</b> opened', 'Never opened'],
		['<p>One <br /> <br/> two</p>', 'One\ntwo'],
		['<color=#ff0000>Red</color> <size=150%>big</size> <sprite name="axe"> <#fa0>end', 'Red big end'],
		['A <img src=x onerror=alert(1)> <a href="x">link</a><!-- note -->', 'A link'],
		['&lt;i&gt; &eacute;&mdash;&#8230;&#x41;&apos;', "<i> é—…A'"]
	])('%s', (written, shown) => expect(drawn(written)).toBe(shown));

	test.each([
		'2 < 3 and 5 > 4, I <3 you',
		'if a <b and c> d',
		'<sigh> <script>alert(1)</script>',
		'R&D; &constructor; &#99999999; fish & chips'
	])('%s is no markup', (text) => expect(readMarkup(text)).toEqual({ text }));

	test('a player’s name stays as it was typed', () => {
		expect(drawn('<i>Well</i>, <b>Ash&amp;.', '<b>Ash&amp;')).toBe('_Well_, <b>Ash&amp;.');
	});

	test('whatever is written, the runs add up to the plain text', () => {
		const piece = fc.constantFrom('<i>', '</i>', '<b>', '</b>', '<br>', '<', '>', '&amp;', ' ', 'a', '🪓');
		const property = fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
			const line = readMarkup(pieces.join(''));
			expect(runsOf(line).reduce((all, { text }) => all + text, '')).toBe(line.text);
			for (const { from, to } of line.emphasis ?? [])
				expect(0 <= from && from < to && to <= line.text.length).toBe(true);
		});
		fc.assert(property, { seed: 1, numRuns: 300 });
	});
});

describe('a long paragraph', () => {
	const cut = (text: string) => bubblesOf(text).map((span) => text.slice(...span).trim());
	const sentence = (start: string) => `${start} ${'and on '.repeat(14)}it went.`;

	test('is cut between sentences, and not after a title or inside a quotation’s tail', () => {
		const sentences = [sentence('Then Mr. Reed'), sentence('“Who?” she asked'), `“${sentence('So')}”`];
		expect(cut(sentences.join(' '))).toEqual(sentences);
	});

	test('is cut between Chinese sentences, which fill a bubble sooner', () => {
		const chinese = `${'老磨坊的水车在夜里自己转了起来，'.repeat(2)}没有人看见。`;
		expect(cut(chinese.repeat(3))).toEqual([chinese, chinese, chinese]);
	});

	test('loses nothing, and every bubble fits', () => {
		const piece = fc.constantFrom(
			'word ',
			'End. ',
			'so, ',
			'水',
			'。',
			'x'.repeat(90),
			'🪓',
			'e\u0301',
			'\n'
		);
		const property = fc.property(
			fc.array(piece, { minLength: 40, maxLength: 200, size: 'max' }),
			(pieces) => {
				const text = `${pieces.join('')}!`;
				const bubbles = cut(text);
				expect(bubbles.join('').replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
				expect(
					bubbles.filter((bubble) => readingLength(bubble) > 200 || /^\p{M}|\p{Cs}/u.test(bubble))
				).toEqual([]);
			}
		);
		fc.assert(property, { seed: 1, numRuns: 100 });
	});
});

test.each([
	['مرحبا بك في الوادي يا Maud!', 'rtl'],
	['Maud, ברוכה הבאה לעמק!', 'rtl'],
	['שלום is what he said.', 'ltr'],
	['…', 'ltr']
])('%s runs %s', (text, direction) => expect(directionOf(text)).toBe(direction));

test('words are counted in scripts that have no spaces', () => {
	expect(countWords('A well-worn axe — two.')).toBe(4);
	const words = countWords('老磨坊的水车在夜里自己转了起来。');
	expect(words).toBeGreaterThanOrEqual(8);
	expect(words).toBeLessThanOrEqual(12);
});
