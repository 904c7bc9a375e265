import { Library } from '../../story/library';
import type { StoryFile } from '../../story/storylet';
import { Shelf, type Contents, type Need, type Volume } from '../../story/volumes';

/** Limits parallel downloads, so that an urgent one gets most of the bandwidth. */
const BACKGROUND_DOWNLOADS = 3;

/** Each keeps trying until it has an answer, and remembers it. */
export interface StorySource {
	contents(): Promise<Contents>;
	volume(name: string): Promise<Volume>;
}

/** The story in the player's language. Each is given all the needs that some volumes meet. */
export interface Twins {
	fetchAhead(needs: Need[]): Promise<void>;
	/** Settles once their translation can be shown. */
	cover(needs: Need[]): Promise<void>;
}

/** Fetches the shipped story a volume at a time, into a library that can be played from meanwhile. */
export class StorySupply {
	library: Library;
	private readonly shelf = new Shelf();
	private packFiles: readonly StoryFile[] = [];

	constructor(
		private readonly source: StorySource,
		opening?: Volume,
		private readonly twins?: Twins
	) {
		if (opening) this.shelf.add(opening);
		this.library = new Library(this.files, this.shelf);
	}

	/** Starts a new library, in which these follow the shipped files. */
	usePacks(files: readonly StoryFile[]): void {
		this.library = new Library([...this.shelf.files, ...files], this.shelf);
		this.packFiles = files;
	}

	/** What the game has asked for and not found, since the last call. What is in `later` is left for another. */
	takeWanted(later: readonly Need[] = []): Need[] {
		const wanted = [...this.shelf.wanted].filter((need) => !later.includes(need));
		for (const need of wanted) this.shelf.wanted.delete(need);
		return wanted;
	}

	/** Puts these in the library. A game that was waiting for them goes on once it is handed the library again. */
	async fetch(needs: Need[]): Promise<void> {
		const { shelf } = this;
		if (!needs.some((need) => shelf.lacks(need))) return;
		const names = await this.namesOf(needs);
		// A line waits for its translation as it does for its ink.
		const [volumes] = await Promise.all([
			Promise.all(names.map((name) => this.source.volume(name))),
			this.twins?.cover(this.metBy(names))
		]);
		for (const volume of volumes) shelf.add(volume);
		this.library.update(this.files);
	}

	/** Fetches the rest, ahead of need. */
	async fetchAll(): Promise<void> {
		const needs = Object.keys(await this.source.contents()) as Need[];
		const queue = await this.namesOf(needs);
		const work = async (): Promise<void> => {
			for (let name; (name = queue.shift());)
				await Promise.all([this.source.volume(name), this.twins?.fetchAhead(this.metBy([name]))]);
		};
		await Promise.all(Array.from({ length: BACKGROUND_DOWNLOADS }, work));
		await this.fetch(needs);
	}

	private get files(): StoryFile[] {
		return [...this.shelf.files, ...this.packFiles];
	}

	private metBy(names: string[]): Need[] {
		const contents = Object.entries(this.shelf.contents ?? {}) as [Need, string][];
		return contents.flatMap(([need, name]) => (names.includes(name) ? need : []));
	}

	private async namesOf(needs: Need[]): Promise<string[]> {
		const contents = (this.shelf.contents ??= await this.source.contents());
		return [...new Set(needs.flatMap((need) => (this.shelf.lacks(need) && contents[need]) || []))];
	}
}
