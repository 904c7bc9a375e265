import { PACK_TABLES } from '../game/packs/pack-data';
import { counted } from '../kernel/wording';
import { LIMITS } from '../story/limits';
import type { Problem, SourceFile } from '../story/source';
import { isOtherScript, supersededBy } from './compiled-files';
import { decodeFile, type RawFile } from './decode';
import { collecting, collectingAll, FileError } from './file-error';
import {
	baseName,
	isBitmap,
	isData,
	isMisnamed,
	isPackFile,
	isPicture,
	isStory,
	isTranslation,
	isZip,
	mayBeCompiled
} from './file-names';
import { nearest } from './nearest';
import { isError } from './problems';
import { openZip } from './unzip';
import { bitmapSource } from './world/picture-file';
import { asPassedOver, namedIn } from './world/read-pictures';

const MEGABYTE = 1024 * 1024;

/** A file whose size is known before it is read, so that one over a limit never is. */
export interface PackEntry {
	path: string;
	size: number;
	read(): Uint8Array;
	/** It was found in the pack's folder, and not chosen by name. */
	inFolder?: boolean;
}

export interface OpenedPack {
	sources: SourceFile[];
	problems: Problem[];
}

/** Past this many, the files that are passed over are counted and not named. */
const MOST_NAMED = 20;

type Sized = Pick<PackEntry, 'path' | 'size'>;

/** Refuses, by its size alone, a file that need not even be fetched from the disk. */
function checkSize({ path, size }: Sized): void {
	const [limit, what] = isZip(path)
		? [LIMITS.zipBytes, 'zip']
		: isTranslation(path)
			? [LIMITS.translationBytes, 'translation']
			: isData(path)
				? [LIMITS.dataBytes, 'data file']
				: [LIMITS.fileBytes, isPicture(path) ? 'picture' : 'file'];
	if (size > limit) throw tooLarge(path, what, size, limit);
}

/** Decodes the ink, data files and pictures of one pack: loose files, or the contents of zips, or both. */
export function openPack(name: string, entries: readonly PackEntry[]): OpenedPack {
	const problems: Problem[] = [];
	const sources = collectingAll(problems, () => readSources(name, entries, problems)) ?? [];
	if (sources.every(({ path }) => isPicture(path)) && !problems.some(isError)) {
		const severity = sources.length ? 'warning' : 'error';
		problems.push({ file: name, line: 1, severity, message: 'There is no .ink file in this pack.' });
	}
	return { sources: sources.sort((a, b) => (a.path < b.path ? -1 : 1)), problems };
}

function readSources(name: string, entries: readonly PackEntry[], problems: Problem[]): SourceFile[] {
	let total = 0;
	const count = (files: readonly Sized[]): void => {
		const size = files.reduce((sum, file) => sum + file.size, total);
		if (size > LIMITS.packBytes) throw tooLarge(name, 'pack, once unpacked,', size, LIMITS.packBytes);
		total = size;
	};
	const fits = (entry: Sized): boolean => collecting(problems, () => (checkSize(entry), true)) ?? false;
	const isOpened = ({ path, inFolder }: PackEntry): boolean => isZip(path) && !inFolder;
	const loose = entries.filter((entry) => !isOpened(entry));
	const zipped = entries
		.filter((entry) => isOpened(entry) && fits(entry))
		.flatMap(({ path, read }) => openZip({ path, bytes: read() }));
	// A file given by itself is meant as a story, whatever its name.
	const alone = entries.length === 1 && zipped.length === 0;
	const isText = ({ path, size, read, inFolder }: PackEntry): boolean => {
		if (isOtherScript({ path, size })) return alone;
		if (mayBeCompiled(path) && size <= LIMITS.fileBytes) return !isOtherScript({ path, bytes: read() });
		return !isPicture(path) && (isPackFile(path) || (alone && !inFolder));
	};
	const texts = new Set([...loose, ...zipped].filter(isText));
	const fitting = [...texts].filter(fits);
	count(fitting.filter(({ path }) => !isTranslation(path)));
	const translated = fitting.reduce((sum, { path, size }) => sum + (isTranslation(path) ? size : 0), 0);
	if (translated > LIMITS.translationBytes)
		throw tooLarge(name, 'pack’s translation', translated, LIMITS.translationBytes);
	const decoded = fitting.flatMap((entry) => collecting(problems, () => decode(entry, problems)) ?? []);
	const sources = decoded.filter((source) => {
		const kept =
			isStory(source.path) &&
			supersededBy(
				source,
				decoded.filter(({ path }) => isStory(path))
			);
		const message = `This compiled story is left out, and ${kept && kept.path} is played in its place.`;
		if (kept) problems.push({ file: source.path, line: 1, severity: 'warning', message });
		return !kept;
	});

	const isNamed = namedIn(sources);
	const pictures = [...loose, ...zipped].filter(({ path }) => isPicture(path));
	const unread = [...loose, ...zipped]
		.filter((entry) => !texts.has(entry) && !isPicture(entry.path) && !isScenario(entry))
		.map(passedOver);
	const named = new Set(pictures.filter(({ path }) => isNamed(path)));
	for (const [index, entry] of [...new Set([...named, ...pictures])].entries()) {
		const faults: Problem[] = [];
		collecting(faults, () => {
			if (index >= LIMITS.pictures)
				throw new FileError(entry.path, `A pack holds up to ${LIMITS.pictures} pictures.`);
			checkSize(entry);
			count([entry]);
			sources.push(decode(entry, problems));
		});
		if (named.has(entry)) problems.push(...faults);
		else unread.push(...faults.map((fault) => asPassedOver({ ...fault, file: entry.path })));
	}
	problems.push(...unread.slice(0, MOST_NAMED));
	if (unread.length > MOST_NAMED) {
		const message = `Besides those named, ${counted(unread.length - MOST_NAMED, 'file')} could not be used.`;
		problems.push({ file: name, line: 1, severity: 'warning', message });
	}
	return sources;
}

function decode({ path, read }: PackEntry, warnings: Problem[]): SourceFile {
	const file: RawFile = { path, bytes: read() };
	const source = isBitmap(path) ? bitmapSource(file) : decodeFile(file, warnings);
	if (isMisnamed(path) || !isPackFile(path)) {
		throw new FileError(path, 'The name of a story file ends in .ink, and of a pack in .zip. Rename it.');
	}
	return { ...source, path: source.path.normalize('NFC') };
}

/** It lies beside the pack that it plays, and is for `run`. */
function isScenario({ path, size, read }: PackEntry): boolean {
	if (!/\.(ya?ml|json)$/i.test(path) || size > LIMITS.dataBytes) return false;
	return /^steps *:|"steps" *:/m.test(new TextDecoder().decode(read()));
}

function passedOver({ path }: Sized): Problem {
	return {
		file: path,
		line: 1,
		severity: 'warning',
		message: `This file is not used. ${whyUnused(baseName(path))}`
	};
}

function whyUnused(name: string): string {
	const dataFiles = PACK_TABLES.map((table) => `${table}.yaml`);
	if (/\.(gif|avif|bmp|tiff?|heic|psd|ico)$/i.test(name)) return 'A picture is an SVG, PNG, WebP or JPEG.';
	if (/^costumes?\./i.test(name)) return 'A costume is an entry of items.yaml.';
	if (/\.pot$/i.test(name)) return 'A translation is a .po file, with its language in its header.';
	if (isZip(name)) return 'A zip inside a pack is not opened.';
	const meant = nearest(name.replace(/\..*/, ''), PACK_TABLES);
	if (/\.(ya?ml|json)\b/i.test(name))
		return `A pack's data files are ${dataFiles.join(', ')}.${meant ? ` Did you mean "${meant}.yaml"?` : ''}`;
	return 'A pack holds ink, data files, pictures and translations.';
}

function tooLarge(path: string, what: string, size: number, limit: number): FileError {
	const [unit, name] = limit < MEGABYTE ? [1024, 'kB'] : [MEGABYTE, 'MB'];
	const advice =
		{ picture: 'Scale it down.', zip: 'Make it again of the pack alone.' }[what] ?? 'Split it up.';
	return new FileError(
		path,
		`This ${what} is too large: ${Math.ceil((size / unit) * 10) / 10} ${name}, and the limit is ${limit / unit} ${name}. ${advice}`
	);
}
