import { BoundedStory } from './bounded-story';
import { dryHost } from './dry-host';
import type { StoryHost } from './functions';
import { LIMITS } from './limits';
import { copyProgress, StoryError, type Beat, type Progress } from './progress';
import { Run } from './run';
import { StoryletIndex } from './storylet-index';
import type { StoryFile, Storylet } from './storylet';

export interface Preview {
	beats: Beat[];
	hasEffects: boolean;
}

/** What a story that is still arriving lacks. Asking is also how a game says that it wants it. */
export interface Gaps {
	readonly whole: boolean;
	lacksIndex(occasion: string): boolean;
	lacksInk(storylet: string): boolean;
}

const NO_STORYLETS = new StoryletIndex([]);

/** Every storylet of a game, and the ink runtime that plays them. */
export class Library implements Gaps {
	files: readonly StoryFile[] = [];
	/** The packs that it holds, with `undefined` for the shipped story. */
	packs: (string | undefined)[] = [];
	private readonly entries = new Map<string, { storylet: Storylet; file: StoryFile; firstPack?: string }>();
	private readonly offered = new Map<string, Storylet[]>();
	private readonly indexes = new Map<string, StoryletIndex>();
	/** A file's story is built when first needed, and serves one run at a time. */
	private readonly live = new Map<StoryFile, { story: BoundedStory; run?: Run }>();

	/** A later file's storylet replaces an earlier one with the same id. */
	constructor(
		files: readonly StoryFile[],
		private readonly gaps?: Gaps
	) {
		this.update(files);
	}

	/** Takes the same story again, once more of it has arrived. */
	update(files: readonly StoryFile[]): void {
		const { entries, offered } = this;
		entries.clear();
		offered.clear();
		for (const file of files) {
			for (const storylet of file.storylets) {
				const { firstPack } = entries.get(storylet.id) ?? { firstPack: file.pack };
				entries.set(storylet.id, { storylet, file, firstPack });
			}
		}
		for (const { storylet } of entries.values()) {
			for (const occasion of storylet.on) {
				if (!offered.get(occasion)?.push(storylet)) offered.set(occasion, [storylet]);
			}
		}
		this.files = files;
		this.packs = [...new Set(files.map(({ pack }) => pack))];
	}

	get whole(): boolean {
		return this.gaps?.whole ?? true;
	}

	lacksIndex(occasion: string): boolean {
		return this.gaps?.lacksIndex(occasion) ?? false;
	}

	/** A pack always arrives whole. */
	lacksInk(id: string): boolean {
		return this.gaps !== undefined && this.fileOf(id)?.pack === undefined && this.gaps.lacksInk(id);
	}

	get storylets(): Storylet[] {
		return [...this.entries.values()].map(({ storylet }) => storylet);
	}

	find(id: string): Storylet | undefined {
		return this.entries.get(id)?.storylet;
	}

	fileOf(id: string): StoryFile | undefined {
		return this.entries.get(id)?.file;
	}

	/** The pack that brought this id in. A replacement has the place in the plot of what it replaces. */
	firstPackOf(id: string): string | undefined {
		return this.entries.get(id)?.firstPack;
	}

	/** The storylets that an event or occasion offers; none while its index has not arrived. */
	offeredOn(occasion: string): StoryletIndex {
		let index = this.indexes.get(occasion);
		if (index) return index;
		if (this.lacksIndex(occasion)) return NO_STORYLETS;
		this.indexes.set(occasion, (index = new StoryletIndex(this.offered.get(occasion) ?? [])));
		return index;
	}

	/** Whether a saved telling still plays as it did. */
	canResume(progress: Progress, host: StoryHost): boolean {
		try {
			const entry = this.entries.get(progress.storylet);
			return entry?.storylet.hash === progress.hash && this.withRun(progress, host, (run) => !run.edited);
		} catch (error) {
			if (error instanceof StoryError) return false;
			throw error;
		}
	}

	next(progress: Progress, host: StoryHost): Beat {
		return this.withRun(progress, host, (run) => run.next());
	}

	choose(progress: Progress, host: StoryHost, index: number): void {
		this.withRun(progress, host, (run) => run.choose(index));
	}

	/** What lies before the next choice or the end, with nothing changed. Throws at a fault on the way. */
	preview(progress: Progress, host: StoryHost): Preview {
		const dry = dryHost(host);
		return this.withRun(copyProgress(progress), dry, (run) => {
			const beats = [run.next()];
			while (beats.at(-1)?.kind === 'line') {
				if (run.steps > LIMITS.stepsPerStretch) {
					throw new StoryError(
						'It takes 200,000 ink steps without a choice. Is there a loop with no way out?'
					);
				}
				beats.push(run.next());
			}
			return { beats, hasEffects: dry.hadEffects };
		});
	}

	private withRun<T>(progress: Progress, host: StoryHost, use: (run: Run) => T): T {
		const entry = this.entries.get(progress.storylet);
		if (!entry) throw new StoryError(`There is no storylet "${progress.storylet}".`);
		const { storylet, file } = entry;
		if (this.lacksInk(storylet.id)) throw new StoryError(`${file.path} has not arrived.`);
		try {
			const live = this.live.get(file) ?? { story: new BoundedStory(file.ink) };
			this.live.set(file, live);
			if (live.run?.progress !== progress || live.run.edited) {
				live.run = new Run(live.story, file.variables, storylet, progress, host);
			}
			live.run.host = host;
			return use(live.run);
		} catch (error) {
			this.live.delete(file);
			throw error instanceof StoryError
				? error
				: new StoryError(
						(error instanceof Error ? error.message : String(error)) || 'Its compiled ink is damaged.'
					);
		}
	}
}
