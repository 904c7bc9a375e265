import { describe, expect, it } from 'vitest';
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
		['a Cyrillic code page', 'one\n\xd2\xee\xef\xee\xf0', /old encoding/, 2],
		['a Korean code page', '\xb5\xb5\xb3\xa2', /old encoding/, 1],
		['two encodings in one file', 'caf\xc3\xa9\n\ncaf\xe9', /another encoding/, 3]
	])('refuses %s, with the line and the cause', (_, raw, cause, line) => {
		const refusal = expect.objectContaining({ line, message: expect.stringMatching(cause) });
		expect(() => decoded(Buffer.from(raw, 'latin1'))).toThrow(refusal);
	});
});
