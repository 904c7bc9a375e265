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

/** Every storylet of a game, and the ink runtime that plays them. */
export class Library {
	private readonly entries = new Map<string, { storylet: Storylet; file: StoryFile }>();
	private readonly firstPacks = new Map<string, string | undefined>();
	private readonly offered = new Map<string, Storylet[]>();
	private readonly indexes = new Map<string, StoryletIndex>();
	/** A file's story is built when first needed, and serves one run at a time. */
	private readonly live = new Map<StoryFile, { story: BoundedStory; run?: Run }>();

	/** The packs that it holds, with `undefined` for the shipped story. */
	readonly packs: (string | undefined)[];

	/**
	 * A later file's storylet replaces an earlier one with the same id. For a story that is still arriving,
	 * `inkOf` is asked when a file is first played, and `onLinesRead` is told when a choice depends on its lines.
	 */
	constructor(
		readonly files: readonly StoryFile[],
		private readonly inkOf = (file: StoryFile): string => file.ink,
		private readonly onLinesRead?: (file: StoryFile) => void
	) {
		for (const file of files) {
			for (const storylet of file.storylets) {
				if (!this.entries.has(storylet.id)) this.firstPacks.set(storylet.id, file.pack);
				this.entries.set(storylet.id, { storylet, file });
			}
		}
		this.packs = [...new Set(files.map(({ pack }) => pack))];
		const { offered } = this;
		for (const storylet of this.storylets) {
			for (const occasion of storylet.on) {
				if (!offered.get(occasion)?.push(storylet)) offered.set(occasion, [storylet]);
			}
		}
	}

	/** None of its ink is still on the way. */
	get whole(): boolean {
		return this.files.every(({ ink }) => ink);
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

	/** The ids of a storylet's lines. */
	linesOf(storylet: Storylet): readonly string[] {
		const file = this.onLinesRead && this.fileOf(storylet.id);
		if (file) this.onLinesRead?.(file);
		return storylet.lines;
	}

	/** The pack that brought this id in. A replacement has the place in the plot of what it replaces. */
	firstPackOf(id: string): string | undefined {
		return this.firstPacks.get(id);
	}

	/** The storylets that an event or occasion offers. */
	offeredOn(occasion: string): StoryletIndex {
		let index = this.indexes.get(occasion);
		if (!index) this.indexes.set(occasion, (index = new StoryletIndex(this.offered.get(occasion) ?? [])));
		return index;
	}

	/** Whether a saved telling still plays as it did. */
	canResume(progress: Progress, host: StoryHost): boolean {
		try {
			const entry = this.entries.get(progress.storylet);
			// A storylet's hash comes with its ink.
			if (entry) this.inkOf(entry.file);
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
		try {
			const live = this.live.get(file) ?? { story: new BoundedStory(this.inkOf(file)) };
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
