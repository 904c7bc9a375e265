import { LIMITS } from '../story/limits';
import type { Problem, SourceFile } from '../story/source';
import { isOtherScript, supersededBy } from './compiled-files';
import { decodeFile, type RawFile } from './decode';
import { collecting, FileError } from './file-error';
import { isInk, isLitter, isMisnamed, isZip, mayBeCompiled } from './file-names';
import { listZip, unpackZip } from './unzip';

const MEGABYTE = 1024 * 1024;

/** A file whose size is known before it is read, so that one over a limit never is. */
export interface PackEntry {
	path: string;
	size: number;
	read(): Uint8Array;
}

export interface OpenedPack {
	sources: SourceFile[];
	problems: Problem[];
}

/** Refuses, by its size alone, a file that need not even be fetched from the disk. */
function checkSize({ path, size }: { path: string; size: number }): void {
	const [limit, what] = isZip(path) ? [LIMITS.packBytes, 'pack'] : [LIMITS.fileBytes, 'file'];
	if (size > limit) throw tooLarge(path, what, size, limit);
}

/** Decodes the story files of one pack: loose files, or the contents of zips, or both. */
export function openPack(name: string, entries: readonly PackEntry[]): OpenedPack {
	const problems: Problem[] = [];
	const files = collecting(problems, () => unpack(name, entries, problems)) ?? [];
	const stories = files
		.filter((file) => !isOtherScript(file))
		.flatMap((file) => collecting(problems, () => decodeStory(file)) ?? []);
	const sources = stories.filter((story) => {
		const kept = supersededBy(story, stories);
		const message = `This compiled story is left out, and ${kept?.path} is played in its place.`;
		if (kept) problems.push({ file: story.path, line: 1, severity: 'warning', message });
		return !kept;
	});
	if (sources.length === 0 && problems.length === 0) {
		problems.push({ file: name, line: 1, severity: 'error', message: 'There is no .ink file in this pack.' });
	}
	return { sources: sources.sort((a, b) => (a.path < b.path ? -1 : 1)), problems };
}

function unpack(name: string, entries: readonly PackEntry[], problems: Problem[]): RawFile[] {
	const fits = (entry: { path: string; size: number }): boolean =>
		collecting(problems, () => (checkSize(entry), true)) ?? false;
	let total = 0;
	const count = (files: readonly { size: number }[]): void => {
		total += files.reduce((sum, file) => sum + file.size, 0);
		if (total > LIMITS.packBytes) throw tooLarge(name, 'pack, once unpacked,', total, LIMITS.packBytes);
	};
	const loose = entries
		.filter(({ path, size }) => !isZip(path) && (entries.length === 1 || !isOtherScript({ path, size })))
		.filter(fits);
	count(loose);
	const zipped = entries
		.filter((entry) => isZip(entry.path) && fits(entry))
		.flatMap(({ path, read }) => {
			const zip = { path, bytes: read() };
			const listed = listZip(zip);
			count(listed);
			const wanted = listed.filter((entry) => isStoryPath(path, entry.path) && !isOtherScript(entry));
			const inside = (file: { path: string }): string => `${path}/${file.path}`;
			const small = wanted.filter((entry) => fits({ path: inside(entry), size: entry.size }));
			return unpackZip(zip, small).map((file) => ({ path: inside(file), bytes: file.bytes }));
		});
	return [...loose.map(({ path, read }) => ({ path, bytes: read() })), ...zipped];
}

function isStoryPath(zip: string, path: string): boolean {
	const parts = path.split('/');
	if (parts.includes('..') || /^(\/|[a-z]:)/i.test(path)) {
		throw new FileError(zip, `"${path}" points outside this zip. Make the zip again from the pack's folder.`);
	}
	return !parts.some(isLitter) && (isInk(path) || mayBeCompiled(path) || isMisnamed(path));
}

function decodeStory(file: RawFile): SourceFile {
	const source = decodeFile(file);
	if (!isInk(file.path) && !mayBeCompiled(file.path)) {
		throw new FileError(
			file.path,
			'The name of a story file ends in .ink, and of a pack in .zip. Rename it.'
		);
	}
	return { ...source, path: source.path.normalize('NFC') };
}

function tooLarge(path: string, what: string, size: number, limit: number): FileError {
	const megabytes = Math.ceil((size / MEGABYTE) * 10) / 10;
	return new FileError(
		path,
		`This ${what} is too large: ${megabytes} MB, and the limit is ${limit / MEGABYTE} MB. Split it up.`
	);
}
