import { Inflate } from 'fflate';
import { LIMITS } from '../story/limits';
import { decodeFile, type RawFile } from './decode';
import { collecting, FileError } from './file-error';
import { crc32 } from './zip/crc32';
import { readDirectory, type ZipRecord } from './zip/directory';
import { decodeLegacyNames, strictly } from './zip/names';

interface ZipEntry extends ZipRecord {
	path: string;
}

// Deflate can grow a thousandfold, so small bites bound what a false size can cost.
const BITE = 4096;
const METHOD = { stored: 0, deflated: 8 };
const AGAIN = 'Make it again as an ordinary zip.';

/** Reads a zip's table of contents. */
export function listZip({ path, bytes }: RawFile): ZipEntry[] {
	let records: ZipRecord[];
	try {
		records = readDirectory(bytes);
	} catch (error) {
		if (!(error instanceof RangeError)) throw error;
		throw new FileError(path, `This zip is damaged or cut short, or is no zip at all. ${AGAIN}`);
	}
	// macOS writes names in UTF-8 without saying so, and some Windows tools write backslashes.
	const modern = records.map(({ name }) => strictly('utf-8')(name));
	const legacy = records.filter((_, index) => modern[index] === undefined).map(({ name }) => name);
	const guessed = legacy.length ? decodeLegacyNames(legacy, sampleText(path, records)).reverse() : [];
	return records.map((record, index) => ({
		...record,
		path: (modern[index] ?? guessed.pop() ?? '').replaceAll('\\', '/').replace(/^\.\//, '').normalize('NFC')
	}));
}

/** Unpacks these entries. Of two with one name the later counts, as it would on a disk. */
export function unpackZip({ path }: RawFile, wanted: readonly ZipEntry[]): RawFile[] {
	const latest = new Map(wanted.map((entry) => [entry.path, entry]));
	return [...latest.values()].map((entry) => ({ path: entry.path, bytes: unpack(path, entry) }));
}

function unpack(zip: string, { path, packed, size, crc, method, locked }: ZipEntry): Uint8Array {
	if (locked) throw new FileError(zip, `This zip is locked with a password. ${AGAIN}`);
	if (method !== METHOD.stored && method !== METHOD.deflated) {
		throw new FileError(zip, `"${path}" is packed by a method that the game does not read. ${AGAIN}`);
	}
	const bytes = method === METHOD.stored ? packed : inflate(packed, size);
	if (bytes?.length === size && crc32(bytes) === crc) return bytes;
	const cause =
		bytes?.length === size ? 'does not match its checksum' : 'is cut short, or holds more than it declares';
	throw new FileError(zip, `This zip is damaged: "${path}" ${cause}. Fetch it again, or make it again.`);
}

/** Gives up as soon as the file outgrows the size that was declared for it. */
function inflate(packed: Uint8Array, size: number): Uint8Array | undefined {
	const bytes = new Uint8Array(size);
	let filled = 0;
	const stream = new Inflate((chunk) => {
		bytes.set(chunk, filled);
		filled += chunk.length;
	});
	try {
		for (let at = 0; at < packed.length; at += BITE) {
			stream.push(packed.subarray(at, at + BITE), at + BITE >= packed.length);
		}
	} catch {
		return undefined;
	}
	return bytes.subarray(0, filled);
}

/** Some of the zip's stories and data, which show the language of its names. */
function sampleText(zip: string, records: readonly ZipRecord[]): string {
	let room: number = LIMITS.fileBytes;
	const texts = records.map((record) => {
		const path = String.fromCharCode(...record.name.subarray(-5));
		if (!/\.(ink|ya?ml)$/i.test(path) || record.size > room) return '';
		room -= record.size;
		return collecting([], () => decodeFile({ path, bytes: unpack(zip, { ...record, path }) }).text) ?? '';
	});
	return texts.join('\n');
}
