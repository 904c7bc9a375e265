import { describe, expect, it } from 'vitest';
import type { Problem } from '../story/source';
import { decodeFile } from './decode';

const CLEAN = '# title: Café\n“It’s €2…”\n';
const decoded = (bytes: Uint8Array) => decodeFile({ path: 'a.ink', bytes }).text;

describe('decoding', () => {
	it.each([
		['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${CLEAN}`)],
		['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
		['big-endian UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16()],
		['UTF-16 with no mark', Buffer.from(CLEAN, 'utf16le')],
		['Windows-1252', Buffer.from('# title: Caf\xe9\n\x93It\x92s \x802\x85\x94\n', 'latin1')],
		['CRLF', Buffer.from(CLEAN.replaceAll('\n', '\r\n'))],
		['lone CR', Buffer.from(CLEAN.replaceAll('\n', '\r'))],
		['trailing spaces', Buffer.from(CLEAN.replaceAll('\n', ' \t\n'))],
		['non-breaking spaces', Buffer.from(CLEAN.replaceAll(' ', '\u00a0'))],
		['decomposed accents', Buffer.from(CLEAN.normalize('NFD'))]
	])('reads %s as the clean text', (_, bytes) => {
		expect(decoded(bytes)).toBe(CLEAN);
	});

	it('keeps any script, and the joiners that some need', () => {
		const text = 'Топор 斧 می\u200cخواهم 👩\u200d🌾';
		expect(decoded(Buffer.from(text))).toBe(text);
	});

	it.each([
		['a .docx', 'PK\x03\x04rest', /word processor/, 1],
		['rich text', '{\\rtf1 hello}', /rich text/, 1],
		['a Cyrillic code page', 'one\n\xd2\xee\xef\xee\xf0', /old encoding.*Windows-1251/, 2],
		['a Korean code page', '\xb5\xb5\xb3\xa2', /old encoding/, 1],
		['a Japanese code page', '\x82\xb1\x82\xf1\x82\xc9\x82\xbf\x82\xcd', /Shift JIS/, 1],
		['a stray byte in UTF-8', '\xc5\x82\xc4\x85ka \xc5\xbcuk\n\xb3', /another encoding/, 2],
		['two encodings in one file', 'caf\xc3\xa9\n\ncaf\xe9', /another encoding/, 3]
	])('refuses %s, with the line and the cause', (_, raw, cause, line) => {
		const refusal = expect.objectContaining({ line, message: expect.stringMatching(cause) });
		expect(() => decoded(Buffer.from(raw, 'latin1'))).toThrow(refusal);
	});
});

describe('an old encoding', () => {
	function read(raw: string) {
		const warnings: Problem[] = [];
		const { text } = decodeFile({ path: 'a.ink', bytes: Buffer.from(`# once\n${raw}`, 'latin1') }, warnings);
		return { text: text.replace('# once\n', ''), warnings };
	}

	it.each([
		['Windows-1250', 'Masz chwilę? Proszę, usiądź.', 'Masz chwil\xea? Prosz\xea, usi\xb9d\x9f.'],
		['Windows-1250', 'Żółć i gęś.', '\xaf\xf3\xb3\xe6 i g\xea\x9c.'],
		['ISO-8859-2', 'Gęś śpi, więc usiądź.', 'G\xea\xb6 \xb6pi, wi\xeac usi\xb1d\xbc.'],
		['Windows-1250', 'Dobrý večer, děkuji. Máš chuť?', 'Dobr\xfd ve\xe8er, d\xeckuji. M\xe1\x9a chu\x9d?'],
		['ISO-8859-2', 'Žena šla přes řeku.', '\xaeena \xb9la p\xf8es \xf8eku.'],
		['Windows-1250', 'Az erdő sűrű és sötét.', 'Az erd\xf5 s\xfbr\xfb \xe9s s\xf6t\xe9t.'],
		['Windows-1250', 'The road to Łódź was long.', 'The road to \xa3\xf3d\x9f was long.'],
		[
			'Windows-1254',
			'Günaydın, nasılsın? Ağaç çok yaşlı.',
			'G\xfcnayd\xfdn, nas\xfdls\xfdn? A\xf0a\xe7 \xe7ok ya\xfel\xfd.'
		],
		['Mac Roman', 'It’s “late” — isn’t it…', 'It\xd5s \xd2late\xd3 \xd1 isn\xd5t it\xc9'],
		[
			'Mac Roman',
			'Où est la forêt ? Très près, déjà.',
			'O\x9d est la for\x90t ? Tr\x8fs pr\x8fs, d\x8ej\x88.'
		],
		['Mac Roman', 'Die Bäume sind schön grün.', 'Die B\x8aume sind sch\x9an gr\x9fn.']
	])('is read as %s, with a warning: %s', (encoding, text, raw) => {
		const message = expect.stringContaining(`read as ${encoding}`);
		expect(read(raw)).toEqual({ text, warnings: [{ file: 'a.ink', line: 2, severity: 'warning', message }] });
	});

	const MARKS: Record<string, string> = {
		'’': '\x92',
		'“': '\x93',
		'”': '\x94',
		'„': '\x84',
		'—': '\x97',
		'…': '\x85',
		œ: '\x9c'
	};

	it.each([
		'« Où est ma sœur ? » À côté, près du chêne. Noël, déjà !',
		'„Grüß dich“, sagte der Bär. Äpfel? ÜBER die Straße.',
		'—¿Qué año es? ¡Mañana! Él vive en el 3º, dijo—y calló.',
		'Não há pão, irmã. As lições são às três, você vê?',
		'Þú sýnir það í dag. Ég þýði ævintýrið.',
		'Søren så en blå ørn på øen. Æblet er rødt.',
		'Här är ön, där får vi öl. Hyvää päivää.',
		'Così è, però non può più. Città, perché?',
		'“It’s £5—or ½ of that…” It´s 20°C, and 3 m².',
		'Émile was with Søren, Michèle and Zoë at the CAFÉ.',
		'Ela é bonita.',
		'Søren',
		'naïve'
	])('is Windows-1252, and gets no warning: %s', (text) => {
		expect(read(text.replace(/./g, (letter) => MARKS[letter] ?? letter))).toEqual({ text, warnings: [] });
	});

	it('is said to be in doubt when too few words tell', () => {
		expect(read('Ve\xe8er.').warnings[0]?.message).toContain('Večer');
		expect(read('a\xd7b\xa4c').warnings).toMatchObject([{ line: 2, severity: 'warning' }]);
	});
});
