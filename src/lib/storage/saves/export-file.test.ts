import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lines, saveOf } from '../../../../tests/support/storage';
import { SaveError } from '../database/errors';
import { readExport, readExportFile, writeExport } from './export-file';

const awkward = 'Zoë wrote {"heartwood":"save"} and "checksum":"abc"}\r\n🪓';
const journal = lines(3, () => awkward).map((line, id) => ({ id, ...line }));
const packs = [{ name: 'owls', enabled: false, sources: [{ path: 'owls.ink', text: awkward }] }];
const save = saveOf({ any: ['state', 0.1] }, journal.length);
const text = writeExport({ save, journal, packs });

function faultOf(file: string | Uint8Array) {
	try {
		readExport(typeof file === 'string' ? Buffer.from(file) : file);
		return 'none';
	} catch (error) {
		if (error instanceof SaveError) return error.fault;
		throw error;
	}
}

describe('an exported file', () => {
	it.each([
		['as written', Buffer.from(text)],
		['with a byte-order mark', Buffer.from(`\ufeff${text}`)],
		['with CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
		['with lone CR', Buffer.from(text.replaceAll('\n', '\r'))],
		['indented', Buffer.from(JSON.stringify(JSON.parse(text), null, 2))],
		['in UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
		['in big-endian UTF-16 with no mark', Buffer.from(text, 'utf16le').swap16()]
	])('gives the same game, journal and packs %s', async (_, bytes) => {
		expect(await readExportFile(new Blob([bytes]))).toMatchObject({
			save: { state: save.state, savedAt: 1000 },
			journal,
			packs
		});
	});

	it.each([
		['doubled', text + text],
		['doubled', text.slice(0, 80) + text],
		['foreign', '{"game":"chess"}'],
		['foreign', '<!doctype html>'],
		['foreign', 'null'],
		['newer', text.replace(/"format":\d+/, '"format":999')],
		['damaged', text.replace('0.1', '0.2')],
		['damaged', text.replace('"journal":[', '"journal":')],
		['damaged', text.replace(/\}\n$/, ',}')],
		['damaged', `${text}and more`]
	])('is refused as %s (%#)', (fault, file) => {
		expect(faultOf(file)).toBe(fault);
	});

	it('is refused as truncated wherever it is cut', () => {
		const bytes = Buffer.from(text.trimEnd());
		const faults = Array.from(bytes, (_, length) => faultOf(bytes.subarray(0, length)));
		expect(new Set(faults)).toEqual(new Set(['truncated']));
	});

	it('is refused with a cause when it holds any other bytes or JSON', () => {
		const framed = fc.json().map((game) => `{"heartwood":"save","format":1,"game":${game},"checksum":"0"}`);
		const anything = fc.oneof(fc.uint8Array(), fc.string({ unit: 'binary' }), fc.json(), framed);
		fc.assert(
			fc.property(anything, (file) => faultOf(file) !== 'none'),
			{ seed: 1, numRuns: 1000 }
		);
	});

	it('is never read as a different game, whatever is spliced into it', () => {
		const splice = fc.property(
			fc.nat(text.length),
			fc.nat(5),
			fc.string({ maxLength: 3 }),
			(at, cut, added) => {
				const file = text.slice(0, at) + added + text.slice(at + cut);
				if (faultOf(file) !== 'none') return;
				expect(readExport(Buffer.from(file))).toMatchObject({ save: { state: save.state }, journal, packs });
			}
		);
		fc.assert(splice, { seed: 2, numRuns: 2000 });
	});
});
