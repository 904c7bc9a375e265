import type { StoryFile, Storylet } from './storylet';

/** What a file and its storylets need only when they are played. Even without the ink, it would make the index four times as long. */
type Pages = Pick<StoryFile, 'ink' | 'variables' | 'patterns'> & {
	storylets: Pick<Storylet, 'knot' | 'line' | 'hash' | 'lines'>[];
};

/** The pages of a few files, by their paths. */
export type Volume = Record<string, Pages>;

/** A file with its storylets' conditions. While it names a volume, its pages are blank, and are to be found there. */
export interface IndexedFile extends StoryFile {
	volume?: string;
}

/** The ids of every storylet's lines, in the order of the index. */
export type LineIds = string[][][];

/** As much of a story as its opening needs. */
export interface OpeningFiles {
	files: StoryFile[];
	/** The events and occasions that the other files have storylets for. */
	elsewhere: string[];
}

/** Of compiled ink. Gzipped, it takes about as long on a slow line as the asking does. */
const VOLUME_LETTERS = 120_000;

const folderOf = ({ path }: StoryFile): string => path.slice(0, path.lastIndexOf('/'));

/** Parts a story's pages from its index. `publish` puts a volume where it can be fetched, and gives its name. */
export function indexStory(files: readonly StoryFile[], publish: (volume: Volume) => string): IndexedFile[] {
	return inVolumes(files).flatMap((together) => {
		const volume = publish(volumeOf(together));
		return together.map((file) => ({ ...withBlankPages(file), volume }));
	});
}

function pagesOf({ ink, variables, patterns, storylets }: StoryFile): Pages {
	const details = storylets.map(({ knot, line, hash, lines }) => ({ knot, line, hash, lines }));
	return { ink, variables, patterns, storylets: details };
}

function withBlankPages(file: StoryFile): StoryFile {
	const storylets = file.storylets.map((storylet) => ({
		...storylet,
		knot: '',
		line: 0,
		hash: '',
		lines: []
	}));
	return { ...file, ink: '', variables: [], patterns: [], storylets };
}

/** Fills in the files that a volume holds. It works in place, since a library is playing from the index meanwhile. */
export function bindIn(index: readonly IndexedFile[], volume: Volume): void {
	for (const file of index) {
		const pages = file.volume && volume[file.path];
		if (!pages) continue;
		const { storylets, ...rest } = pages;
		Object.assign(file, rest, { volume: undefined });
		file.storylets.forEach((storylet, number) => Object.assign(storylet, storylets[number]));
	}
}

export function lineIdsOf(files: readonly StoryFile[]): LineIds {
	return files.map(({ storylets }) => storylets.map(({ lines }) => lines));
}

/** Fills in the line ids alone, by which a game with a past tells what it has heard. */
export function bindLineIds(index: readonly IndexedFile[], ids: LineIds): void {
	index.forEach(({ storylets }, file) =>
		storylets.forEach((storylet, number) => (storylet.lines = ids[file]?.[number] ?? []))
	);
}

/** Each folder begins a volume, so that an edit leaves the other folders' volumes as players have them. */
function inVolumes(files: readonly StoryFile[]): StoryFile[][] {
	const volumes: StoryFile[][] = [];
	for (const file of files) {
		const last = volumes.at(-1) ?? [];
		const letters = last.reduce((sum, { ink }) => sum + ink.length, file.ink.length);
		if (last[0] && folderOf(last[0]) === folderOf(file) && letters <= VOLUME_LETTERS) last.push(file);
		else volumes.push([file]);
	}
	return volumes;
}

export function volumesOf(index: readonly IndexedFile[]): string[] {
	return [...new Set(index.flatMap(({ volume }) => volume ?? []))];
}

/** These files as one volume. */
export function volumeOf(files: readonly StoryFile[]): Volume {
	return Object.fromEntries(files.map((file) => [file.path, pagesOf(file)]));
}

export function openingOf(story: readonly StoryFile[]): OpeningFiles {
	const occasionsOf = ({ storylets }: StoryFile): string[] => storylets.flatMap(({ on }) => on);
	const files = story.filter((file) => occasionsOf(file).includes('game.started'));
	const others = story.filter((file) => !files.includes(file));
	return { files, elsewhere: [...new Set(others.flatMap(occasionsOf))] };
}
