import { Inflate } from 'fflate';
import { LIMITS } from '../story/limits';
import { decodeFile, type RawFile } from './decode';
import { strictly } from './encoding/code-pages';
import { collectingAll, ZipError } from './file-error';
import { isLitter } from './file-names';
import type { PackEntry } from './pack';
import { crc32 } from './zip/crc32';
import { readDirectory, type ZipRecord } from './zip/directory';
import { decodeLegacyNames } from './zip/names';

interface ZipEntry extends ZipRecord {
	path: string;
}

// Deflate can grow a thousandfold, so small bites bound what a false size can cost.
const BITE = 4096;
const METHOD = { stored: 0, deflated: 8 };
const AGAIN = 'Make it again as an ordinary zip.';

/** The writer's files in a zip. Each is unpacked only when it is read. */
export function openZip(zip: RawFile): PackEntry[] {
	// Of two with one name the later counts, as it would on a disk.
	const latest = new Map(listZip(zip).map((entry) => [entry.path, entry]));
	let room: number = LIMITS.zipBytes;
	const read = (entry: ZipEntry): Uint8Array => {
		if ((room -= entry.size) >= 0) return unpack(zip.path, entry);
		throw new ZipError(zip.path, 'This zip is too large to look through. Make it again of the pack alone.');
	};
	return [...latest.values()]
		.filter(({ path }) => isWritersFile(zip.path, path))
		.map((entry) => ({ path: `${zip.path}/${entry.path}`, size: entry.size, read: () => read(entry) }));
}

function isWritersFile(zip: string, path: string): boolean {
	const parts = path.split('/');
	if (parts.includes('..') || /^(\/|[a-z]:)/i.test(path)) {
		throw new ZipError(zip, `"${path}" points outside this zip. Make the zip again from the pack's folder.`);
	}
	return !parts.some(isLitter) && parts.at(-1) !== '';
}

/** Reads a zip's table of contents. */
function listZip({ path, bytes }: RawFile): ZipEntry[] {
	let records: ZipRecord[];
	try {
		records = readDirectory(bytes);
	} catch (error) {
		if (!(error instanceof RangeError)) throw error;
		throw new ZipError(path, `This zip is damaged or cut short, or is no zip at all. ${AGAIN}`);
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

function unpack(zip: string, { path, packed, size, crc, method, locked }: ZipEntry): Uint8Array {
	if (locked) throw new ZipError(zip, `This zip is locked with a password. ${AGAIN}`);
	if (method !== METHOD.stored && method !== METHOD.deflated) {
		throw new ZipError(zip, `"${path}" is packed by a method that the game does not read. ${AGAIN}`);
	}
	const bytes = method === METHOD.stored ? packed : inflate(packed, size);
	if (bytes?.length === size && crc32(bytes) === crc) return bytes;
	const cause =
		bytes?.length === size ? 'does not match its checksum' : 'is cut short, or holds more than it declares';
	throw new ZipError(zip, `This zip is damaged: "${path}" ${cause}. Fetch it again, or make it again.`);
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
		const path = new TextDecoder().decode(record.name).replace(/^\.[\\/]/, '');
		if (!/\.(ink|ya?ml)$/i.test(path) || path.split(/[\\/]/).some(isLitter) || record.size > room) return '';
		room -= record.size;
		return collectingAll([], () => decodeFile({ path, bytes: unpack(zip, { ...record, path }) }).text) ?? '';
	});
	return texts.join('\n');
}
