import type { StoryFile } from './storylet';

/** The compiled ink of a few files, by their paths. */
export type Volume = Record<string, string>;

/** A file with all that choosing a storylet needs. Its `ink` is empty, and is in the volume that it names. */
export interface IndexedFile extends StoryFile {
	volume?: string;
}

/** As much of a story as its opening needs. */
export interface OpeningFiles {
	files: StoryFile[];
	/** The events and occasions that the other files have storylets for. */
	elsewhere: string[];
}

/** Of compiled ink. Gzipped, it takes about as long on a slow line as the asking does. */
const VOLUME_LETTERS = 120_000;

const folderOf = ({ path }: StoryFile): string => path.slice(0, path.lastIndexOf('/'));

/** Parts a story's ink from its index. `publish` puts a volume where it can be fetched, and gives its name. */
export function indexStory(files: readonly StoryFile[], publish: (volume: Volume) => string): IndexedFile[] {
	return inVolumes(files).flatMap((together) => {
		const volume = publish(Object.fromEntries(together.map(({ path, ink }) => [path, ink])));
		return together.map((file) => ({ ...file, ink: '', volume }));
	});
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

export function openingOf(story: readonly StoryFile[]): OpeningFiles {
	const occasionsOf = ({ storylets }: StoryFile): string[] => storylets.flatMap(({ on }) => on);
	const files = story.filter((file) => occasionsOf(file).includes('game.started'));
	const others = story.filter((file) => !files.includes(file));
	return { files, elsewhere: [...new Set(others.flatMap(occasionsOf))] };
}
