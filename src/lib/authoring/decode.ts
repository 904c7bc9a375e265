import type { Problem, SourceFile } from '../story/source';
import { latin1, strictly } from './encoding/code-pages';
import { guessEncoding } from './encoding/guess';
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

/** The one way in for every text file: whatever saved it, the same text comes out. A guess joins `warnings`. */
export function decodeFile({ path, bytes }: RawFile, warnings: Problem[] = []): SourceFile {
	const start = latin1(bytes.subarray(0, 8));
	const kind = SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
	if (kind) throw new FileError(path, `This is ${kind}, not a text file. ${RESAVE}`);
	const text = tidyText(
		decodeWide(path, bytes, start) ?? strictly('utf-8')(bytes) ?? decodeLegacy(path, bytes, warnings)
	);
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

/** Refuses an old encoding that cannot be told, since guessing would garble it without a word. */
function decodeLegacy(path: string, bytes: Uint8Array, warnings: Problem[]): string {
	const raw = latin1(bytes);
	const asUtf8 = new TextDecoder().decode(bytes);
	if (isPartlyUtf8(raw, asUtf8)) {
		const cause = 'This line is in another encoding than the rest of the file. Type its accents again.';
		refuseAt(path, asUtf8, /\ufffd/, cause);
	}
	const { encoding, text, doubt } = guessEncoding(bytes, raw);
	if (text === undefined) {
		const cause = `This is in an old encoding that the game does not read${encoding && `, most likely ${encoding}`}.`;
		throw new FileError(path, `${cause} ${RESAVE}`, lineAt(raw, raw.search(/[\x80-\xff]/)));
	}
	if (doubt) {
		const other = doubt.rival ? `, though it may be "${doubt.rival.word}" in ${doubt.rival.encoding}` : '';
		const message = `This file is not in UTF-8. It was read as ${encoding}, which gives "${doubt.word}" here${other}. ${RESAVE}`;
		warnings.push({ file: path, line: lineAt(raw, doubt.at), severity: 'warning', message });
	}
	return text;
}

/** It has a byte-order mark, or UTF-8's accents or quotes among plain letters, or is UTF-8 for the most part. */
function isPartlyUtf8(raw: string, asUtf8: string): boolean {
	const signs = /^\xef\xbb\xbf|(?<![\x80-\xff])(?:\xe2\x80[\x80-\xbf]|\xc3[\xa0-\xbf])+(?![\x80-\xff])/;
	const count = (pattern: RegExp): number => asUtf8.match(pattern)?.length ?? 0;
	return signs.test(raw) || count(/[\x80-\ufffc]/g) > 2 * count(/\ufffd/g);
}

const lineAt = (text: string, index: number): number => text.slice(0, index).split(/\r\n?|\n/).length;

function refuseAt(path: string, text: string, pattern: RegExp, cause: string): void {
	const index = text.search(pattern);
	if (index >= 0) throw new FileError(path, `${cause} ${RESAVE}`, lineAt(text, index));
}
