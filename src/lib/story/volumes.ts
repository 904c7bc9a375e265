import type { Gaps } from './library';
import type { StoryFile, Storylet } from './storylet';

// A built site holds the shipped story in volumes, so that a page fetches only what the moment needs.
// An index volume has the storylets of some occasions, without their ink. An ink volume has a few whole files.

/** What a game may be short of: the storylets of an occasion, or the ink of a file. */
export type Need = `on ${string}` | `ink ${string}`;

export const indexOf = (occasion: string): Need => `on ${occasion}`;
export const inkOf = (storylet: string): Need => `ink ${storylet.split('.')[0]}`;

/** Some of a file's storylets, by their positions in it, and perhaps its ink. */
interface FilePart extends Partial<Pick<StoryFile, 'ink' | 'variables' | 'patterns'>> {
	path: string;
	/** The file's position in the story. */
	order: number;
	storylets: Record<number, Storylet>;
}

export interface Volume {
	meets: Need[];
	files: FilePart[];
}

/** The name of the volume that meets each need. */
export type Contents = Record<Need, string>;

/** Occasions with few storylets share an index volume, up to this many in all. */
const STORYLETS_A_VOLUME = 150;
/** Of compiled ink. Gzipped, this much takes about as long on a slow network as a request does. */
const LETTERS_A_VOLUME = 120_000;
const OPENING = 'game.started';

function inkVolume(story: readonly StoryFile[], files: readonly StoryFile[]): Volume {
	return {
		meets: [...new Set(files.flatMap(({ storylets }) => storylets.map(({ id }) => inkOf(id))))],
		files: files.map((file) => ({ ...file, order: story.indexOf(file) }))
	};
}

function indexVolume(story: readonly StoryFile[], occasions: string[]): Volume {
	const files = story.flatMap(({ path, storylets }, order) => {
		const offered = [...storylets.entries()].filter(([, { on }]) =>
			on.some((one) => occasions.includes(one))
		);
		return offered.length ? { path, order, storylets: Object.fromEntries(offered) } : [];
	});
	return { meets: occasions.map(indexOf), files };
}

/** In the order of their names, which keeps related events together. */
function groupOccasions(story: readonly StoryFile[]): string[][] {
	const counts = new Map<string, number>();
	for (const occasion of story.flatMap(({ storylets }) => storylets.flatMap(({ on }) => on)))
		counts.set(occasion, (counts.get(occasion) ?? 0) + 1);
	const groups: string[][] = [];
	let room = 0;
	for (const [occasion, count] of [...counts].sort(([a], [b]) => (a < b ? -1 : 1))) {
		if (count > room) {
			groups.push([]);
			room = STORYLETS_A_VOLUME;
		}
		groups.at(-1)?.push(occasion);
		room -= count;
	}
	return groups;
}

const folderOf = ({ path }: StoryFile): string => path.slice(0, path.lastIndexOf('/'));

/** Each folder begins a volume, so that an edit leaves the other folders' volumes as players have them. */
function groupFiles(story: readonly StoryFile[]): StoryFile[][] {
	const groups: StoryFile[][] = [];
	for (const file of story.filter(({ storylets }) => storylets.length > 0)) {
		const last = groups.at(-1) ?? [];
		const letters = last.reduce((sum, { ink }) => sum + ink.length, file.ink.length);
		if (last[0] && folderOf(last[0]) === folderOf(file) && letters <= LETTERS_A_VOLUME) last.push(file);
		else groups.push([file]);
	}
	return groups;
}

/** `publish` puts a volume where it can be fetched, and gives its name. The index comes first in the contents. */
export function divideStory(story: readonly StoryFile[], publish: (volume: Volume) => string): Contents {
	const index = groupOccasions(story).map((occasions) => indexVolume(story, occasions));
	const ink = groupFiles(story).map((files) => inkVolume(story, files));
	const named = [...index, ...ink].map((volume) => ({ ...volume, name: publish(volume) }));
	return Object.fromEntries(named.flatMap(({ meets, name }) => meets.map((need) => [need, name])));
}

/** All that a new game's opening needs. It comes with the ink runtime. */
export function openingOf(story: readonly StoryFile[]): Volume {
	const opens = ({ storylets }: StoryFile): boolean => storylets.some(({ on }) => on.includes(OPENING));
	const { meets, files } = inkVolume(story, story.filter(opens));
	return { meets: [...meets, indexOf(OPENING)], files };
}

/** The volumes that have arrived, and a note of what a game has asked for and not found. */
export class Shelf implements Gaps {
	/** Until it is known, whatever is not on the shelf may exist. */
	contents: Contents | undefined;
	readonly wanted = new Set<Need>();
	private readonly met = new Set<Need>();
	private readonly held: { file: StoryFile; storylets: Storylet[] }[] = [];

	/** In the story's order. Those whose ink has not arrived have only some of their storylets. */
	get files(): StoryFile[] {
		return this.held.flatMap(({ file }) => file);
	}

	get whole(): boolean {
		return (
			this.contents !== undefined && Object.keys(this.contents).every((need) => this.met.has(need as Need))
		);
	}

	/** It fills in the files that it has already, since a library may be playing from them. */
	add({ meets, files }: Volume): void {
		for (const { order, storylets, ...part } of files) {
			const held = (this.held[order] ??= {
				file: { path: part.path, ink: '', variables: [], patterns: [], storylets: [] },
				storylets: []
			});
			for (const [position, storylet] of Object.entries(storylets)) held.storylets[+position] ??= storylet;
			Object.assign(held.file, part, { storylets: held.storylets.filter(Boolean) });
		}
		for (const need of meets) {
			this.met.add(need);
			this.wanted.delete(need);
		}
	}

	lacks(need: Need): boolean {
		return !this.met.has(need) && (!this.contents || need in this.contents);
	}

	lacksIndex(occasion: string): boolean {
		return this.want(indexOf(occasion));
	}

	lacksInk(storylet: string): boolean {
		return this.want(inkOf(storylet));
	}

	private want(need: Need): boolean {
		const lacking = this.lacks(need);
		if (lacking) this.wanted.add(need);
		return lacking;
	}
}
