import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import type { RawFile } from './decode';
import { FileError } from './file-error';

interface ZipEntry {
	path: string;
	/** What the zip says that it unpacks to. */
	size: number;
}

// Deflate can grow a thousandfold, so small bites bound what a false size can cost.
const BITE = 4096;

/** Reads a zip's table of contents, and unpacks nothing. */
export function listZip({ path, bytes }: RawFile): ZipEntry[] {
	const entries: ZipEntry[] = [];
	try {
		unzipSync(bytes, {
			filter({ name, originalSize }) {
				entries.push({ path: entryPath(name), size: originalSize });
				return false;
			}
		});
	} catch {
		throw damaged(path);
	}
	return entries;
}

/** Unpacks these entries, and stops as soon as one outgrows the size that was declared for it. */
export function unpackZip({ path, bytes }: RawFile, wanted: readonly ZipEntry[]): RawFile[] {
	const sizes = new Map(wanted.map((entry) => [entry.path, entry.size]));
	const files: RawFile[] = [];
	const unzip = new Unzip((entry) => {
		const size = sizes.get(entryPath(entry.name));
		if (size === undefined) return;
		sizes.delete(entryPath(entry.name));
		const file = { path: entryPath(entry.name), bytes: new Uint8Array(size) };
		let filled = 0;
		entry.ondata = (error, chunk, final) => {
			if (error || filled + chunk.length > size) throw damaged(path);
			file.bytes.set(chunk, filled);
			filled += chunk.length;
			if (final && filled === size) files.push(file);
		};
		entry.start();
	});
	unzip.register(UnzipInflate);
	try {
		for (let at = 0; at < bytes.length; at += BITE) {
			unzip.push(bytes.subarray(at, at + BITE), at + BITE >= bytes.length);
		}
	} catch {
		throw damaged(path);
	}
	if (files.length < wanted.length) throw damaged(path);
	return files;
}

function damaged(path: string): FileError {
	const cause = 'This zip is damaged, locked with a password, or holds more than it declares.';
	return new FileError(path, `${cause} Make it again as an ordinary zip.`);
}

/** macOS writes names in UTF-8 without saying so, and some Windows tools write backslashes. */
function entryPath(name: string): string {
	let decoded = name;
	if (/^[ -\xff]*$/.test(name)) {
		const utf8 = new TextDecoder().decode(Uint8Array.from(name, (character) => character.charCodeAt(0)));
		if (!utf8.includes('\ufffd')) decoded = utf8;
	}
	return decoded.replaceAll('\\', '/').replace(/^\.\//, '').normalize('NFC');
}
