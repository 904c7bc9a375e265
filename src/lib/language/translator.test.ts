import { describe, expect, it } from 'vitest';
import { data } from '../../../tests/support/game';
import { knot, Sitting } from '../../../tests/support/story';
import { entriesIn, translatorOf } from '../../../tests/support/translation';
import { dataEntries, numberEntries } from '../authoring/translation/data-entries';
import { journalLines } from '../game/journal/journal';
import { readIn } from '../playtest/translated';
import { playStorylet } from '../speech/director/rehearsal';
import { bestLanguage } from './catalogue';
import { translateLine } from './lines';
import { Translator } from './translator';

const LOGS = '{count, plural, one {# log} other {# logs}}';

it.each([
	[['es-MX', 'en'], 'es'],
	[['fr', 'pt', 'es'], 'pt-BR'],
	[['en-US', 'es'], 'en'],
	[['ja'], undefined]
])('a reader of %j is given %s', (wanted, best) =>
	expect(bestLanguage(wanted, ['en', 'es', 'pt-BR'])).toBe(best)
);

describe('the screen and the data', () => {
	const polish = translatorOf(dataEntries(data), 'pl', {
		[LOGS]: '{count, plural, one {# kłoda} few {# kłody} many {# kłód} other {# kłody}}',
		'{count, plural, one {# berry} other {# berries}}': '{count, plural, one {# jagoda} other {# jagody}}',
		'You still need {what}.': 'Brakuje: {what}.',
		'You ate the {item}.': '{the_item} zjedzona.',
		'the berry': 'ta jagoda',
		'The orchard': 'Ten sad',
		"Odo's wagon": 'wóz Oda',
		'You made out {place} in the distance.': 'W oddali {place}.',
		'You said, “{message}”': '„{message}”',
		berry: 'jagoda'
	});

	it('gives a name written with a small letter its capital only where it stands alone', () => {
		expect(polish.text("Odo's wagon")).toBe('Wóz Oda');
		expect(polish.text("You made out Odo's wagon in the distance.")).toBe('W oddali wóz Oda.');
	});

	it.each([
		['es', 'latn', 1200, '1200'],
		['es', 'latn', 2.5, '2,5'],
		['ar-EG', 'arab', 12, '١٢'],
		['ar-EG', undefined, 12, '١٢']
	])('writes a number as %s does, with digits %s', (language, digits, day, written) =>
		expect(new Translator(language, undefined, digits).format('{day}', { day })).toBe(written)
	);

	it('has plurals in English, and leaves apostrophes alone', () => {
		const said = (count: number) =>
			new Translator().text(`'{who}' can't lift ${LOGS}.`, { who: 'Tam', count });
		expect([said(1), said(1200)]).toEqual(["'Tam' can't lift 1 log.", "'Tam' can't lift 1,200 logs."]);
	});

	it.each([
		['You still need 1 log.', 'Brakuje: 1 kłoda.'],
		['You still need 3 logs, 2 berries.', 'Brakuje: 3 kłody i 2 jagody.'],
		['You still need 12 logs.', 'Brakuje: 12 kłód.'],
		['You ate the berry.', 'Ta jagoda zjedzona.'],
		['You made out the orchard in the distance.', 'W oddali ten sad.'],
		['You said, “berry”', '„berry”'],
		['Berry', 'Jagoda']
	])('traces "%s" to its message', (english, shown) => expect(polish.text(english)).toBe(shown));

	it('falls back to English, and says so', () => {
		const missing: string[] = [];
		polish.onMissing = (text) => missing.push(text);
		expect([polish.text('You drank.'), polish.text('Give {count}', { count: 2 })]).toEqual([
			'You drank.',
			'Give 2'
		]);
		expect(missing).toEqual(['You drank.', 'Give 2']);
	});
});

describe('a story', () => {
	function told(lines: string[], translations: Record<string, string>, prepare = (_: Sitting): unknown => _) {
		const ink = knot('a', 'on: talk', ...lines);
		const entries = [
			...numberEntries(data),
			...dataEntries(data),
			...entriesIn({ 'test.ink': `INCLUDE heartwood.ink\n${ink}` })
		];
		const translator = translatorOf(entries, 'es', translations);
		const sitting = new Sitting(ink);
		readIn(translator, sitting.game);
		prepare(sitting);
		sitting.act((ctx) => playStorylet(ctx, 'test.a')).listen();
		if (sitting.fact('choosing')) sitting.do('choose', { index: 0 }).listen();
		const journal = journalLines(sitting.game.ctx, sitting.events).filter(({ speaker }) => speaker);
		const shown = journal.map((line) => translateLine(translator, line));
		// Version 0.1.0 kept only the words.
		const old = journal.map(({ text, storylet }) => translateLine(translator, { text, storylet })?.text);
		return { shown, texts: shown.map((line) => line?.text), old, sitting };
	}

	it('is translated in its lines and options, and in an old journal', () => {
		const { texts, old } = told(['Well?', '* [Row. # id: row]', '- Not this.'], {
			'Well?': '¿Y bien?',
			'Row.': 'Remar.'
		});
		expect(texts).toEqual(['¿Y bien?', 'Remar.', undefined]);
		expect(old[0]).toBe('¿Y bien?');
	});

	it('has its values translated, counted and given their capitals', () => {
		const { texts, old } = told(
			[
				'~ temp bird = "a heron"',
				'{Words(3)} trees, {player}.',
				'Only {words(1)} tree.',
				'There stands {bird}.'
			],
			{
				'{count} trees, {player}.': '{player}, van {count, plural, one {un árbol} other {{count} árboles}}.',
				'Only {count} tree.': '{count, plural, one {Un árbol} other {{count} árboles}}.',
				'There stands {bird}.': '¡{bird} está ahí!',
				...{ three: 'tres', woodcutter: 'cortaleña', 'a heron': 'una garza' }
			}
		);
		expect(texts).toEqual(['Cortaleña, van tres árboles.', 'Un árbol.', '¡Una garza está ahí!']);
		expect(old).toEqual(texts);
	});

	it('has each wording of a line with a condition as a whole sentence', () => {
		const line = 'Maud: It is {day > 1: late|early}, {player}.';
		expect(
			told([line], { 'It is early, {player}.': 'Es temprano.', 'It is late, {player}.': 'Es tarde.' }).texts
		).toEqual(['Es temprano.']);
	});

	it('keeps the player’s name as it was typed, and a translation as text', () => {
		const { shown } = told(
			['Hello, <b>{player}</b>.'],
			{ 'Hello, <b>{player}</b>.': '<img src=x onerror=alert(1)>Hola, <i>{player}</i>.', berry: 'baya' },
			(sitting) => sitting.do('rename', { name: 'berry' })
		);
		expect(shown).toEqual([{ text: 'Hola, berry.', emphasis: [{ from: 6, to: 11, style: 'italic' }] }]);
	});

	it('shares a paragraph among its bubbles', () => {
		const [english, spanish] = [
			'It rained on the valley all that day. ',
			'Llovió sobre el valle todo aquel día. '
		].map((one) => one.repeat(8).trim());
		const { texts } = told([english!], { [english!]: spanish! });
		expect([texts.length, texts.join(' ')]).toEqual([2, spanish]);
	});

	it('leaves a beast its noises', () => {
		const { texts, sitting } = told(['Woodcutter: Hello there.'], { 'Hello there.': 'Hola.' }, (sitting) =>
			sitting.act(({ character }) => (character.form = 'goose'))
		);
		expect(texts).toEqual(sitting.said);
		expect(texts[0]).not.toMatch(/Hola|Hello/);
	});

	it('stays up for as long as its translation takes to read', () => {
		const { sitting } = told(['No.'], { 'No.': 'x'.repeat(90) });
		expect(sitting.speech[0]?.duration).toBe(90 / data.speech.line.lettersPerSecond);
	});
});
