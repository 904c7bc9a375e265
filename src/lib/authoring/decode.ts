import type { SourceFile } from '../story/source';
import { FileError } from './file-error';

/** A file as it lies on a disk, in a zip or in a drop. Paths use `/`. */
export interface RawFile {
	path: string;
	bytes: Uint8Array;
}

const RESAVE = 'Save it as plain text in UTF-8.';

const SIGNATURES: [start: string, kind: string][] = [
	['PK\x03\x04', 'a word processor document or a zip'],
	['\xd0\xcf\x11\xe0', 'a Word document'],
	['{\\rtf', 'a rich text document'],
	['%PDF-', 'a PDF'],
	['\x1f\x8b', 'a compressed archive']
];

// Node 20 decodes Windows-1252 as Latin-1, which loses exactly the punctuation that writers use.
const WINDOWS_80_TO_9F = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ';

/** The one way in for every text file: whatever saved it, the same text comes out. */
export function decodeFile({ path, bytes }: RawFile): SourceFile {
	const start = latin1(bytes.subarray(0, 8));
	const kind = SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
	if (kind) throw new FileError(path, `This is ${kind}, not a text file. ${RESAVE}`);
	const text = tidyText(decodeWide(path, bytes, start) ?? decodeNarrow(path, bytes));
	// eslint-disable-next-line no-control-regex
	refuseAt(path, text, /[\x00-\x08]/, 'This is not text: it holds control characters.');
	return { path, text };
}

/** Removes the differences that nobody can see: line ends, odd spaces, and how accents are stored. */
export function tidyText(text: string): string {
	return (
		text
			// eslint-disable-next-line no-control-regex
			.replace(/[\ufeff\u200b\x1a]/g, '')
			.replace(/[\u00a0\u2007\u202f]/g, ' ')
			.split(/\r\r\n|\r\n|[\n\r\v\f\x85\u2028\u2029]/)
			.map((line) => line.trimEnd())
			.join('\n')
			.normalize('NFC')
	);
}

/** UTF-16 and UTF-32 show themselves by a byte-order mark, or else by the zeros beside plain letters. */
function decodeWide(path: string, bytes: Uint8Array, start: string): string | undefined {
	if (start.startsWith('\xff\xfe\0\0') || start.startsWith('\0\0\xfe\xff')) {
		throw new FileError(path, `This file is in UTF-32. ${RESAVE}`);
	}
	const zeros = (parity: number): number =>
		bytes.subarray(0, 2000).filter((byte, index) => byte === 0 && index % 2 === parity).length;
	const lopsided = (parity: number): boolean => zeros(parity) > Math.max(2, 8 * zeros(1 - parity));
	const big = start.startsWith('\xfe\xff') || (!start.startsWith('\xff\xfe') && lopsided(0));
	if (!big && !start.startsWith('\xff\xfe') && !lopsided(1)) return undefined;
	const text = new TextDecoder(big ? 'utf-16be' : 'utf-16le').decode(bytes);
	refuseAt(path, text, /\ufffd/, 'This UTF-16 file is damaged or cut short here.');
	return text;
}

function decodeNarrow(path: string, bytes: Uint8Array): string {
	try {
		return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
	} catch {
		return decodeWindows(path, bytes);
	}
}

/** Refuses what only looks like Windows-1252, since guessing would garble it without a word. */
function decodeWindows(path: string, bytes: Uint8Array): string {
	const raw = latin1(bytes);
	if (/^\xef\xbb\xbf|\xe2\x80[\x80-\xbf]|\xc3[\xa0-\xbf]/.test(raw)) {
		const cause = 'This line is in another encoding than the rest of the file. Type its accents again.';
		refuseAt(path, new TextDecoder().decode(bytes), /\ufffd/, cause);
	}
	// Bytes that it does not use, runs of accents that no Western word has, and the marks of Japanese kana.
	const foreign = /[\x81\x8d\x8f\x90\x9d]|[\xa1-\xff]{4}|[\x80-\xff]{7}|(?:[\x82\x83].){2}/;
	refuseAt(path, raw, foreign, 'This is in an old encoding other than Western European (Windows-1252).');
	return raw.replace(/[\x80-\x9f]/g, (character) => WINDOWS_80_TO_9F.charAt(character.charCodeAt(0) - 0x80));
}

function latin1(bytes: Uint8Array): string {
	return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
}

function refuseAt(path: string, text: string, pattern: RegExp, cause: string): void {
	const index = text.search(pattern);
	if (index < 0) return;
	throw new FileError(path, `${cause} ${RESAVE}`, text.slice(0, index).split(/\r\n?|\n/).length);
}
