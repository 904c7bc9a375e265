import { createContext } from 'svelte';
import shippedNames from 'virtual:heartwood/known';
import type { Entrance } from '$lib/authoring/entrances';
import { isAbout, isData, isPicture, isStory, isZip } from '$lib/authoring/file-names';
import type { Names } from '$lib/authoring/names';
import { isError } from '$lib/authoring/problems';
import { Database } from '$lib/storage/database/database';
import { ownDatabaseName } from '$lib/storage/database/name';
import { rescueDrafts } from '$lib/storage/stories/drafts';
import { messageOf } from '$lib/storage/database/errors';
import { DEFAULT_SETTINGS, readSettings, type DeviceSettings } from '$lib/storage/device/settings';
import { isPrelude } from '$lib/story/compile/includes';
import type { SourceFile } from '$lib/story/source';
import type { StoryFile } from '$lib/story/storylet';
import { data } from '$lib/runtime/session/data';
import { packName, type ChosenFile } from '$lib/runtime/packs/chosen-files';
import { compilePack, openFiles } from '$lib/runtime/packs/compiler/client';
import type { Report } from '$lib/runtime/packs/compiler/jobs';
import { fetchStories } from '$lib/runtime/story/fetch-stories';
import { Drafts } from './drafts.svelte';
import { installSources, type Ask, type Outcome } from '$lib/runtime/packs/install-pack';
import { withCharacter } from './cast/characters';
import { Replacements } from './find/replacements.svelte';
import { Heard } from './map/heard.svelte';
import { isExpectedOfCopy } from './shipped/copies';
import { PACK, Rehearsal } from './rehearsal/rehearsal.svelte';
import { Opening } from './packs/opening.svelte';
import { counted } from '$lib/kernel/wording';

export const SIDES = ['Rehearse', 'Why', 'Map', 'Cast', 'Coverage', 'Names'] as const;
export const VIEWS = ['Files', 'Write', ...SIDES] as const;
export type View = (typeof VIEWS)[number];

const NOTHING: Report = {
	files: [],
	problems: [],
	storylets: [],
	entrances: [],
	spoken: [],
	options: [],
	known: shippedNames,
	lines: 0,
	words: 0
};

export class Studio {
	private readonly db = new Database(ownDatabaseName());
	readonly drafts = new Drafts(this.db);
	readonly rehearsal = new Rehearsal(data);
	readonly replacements = new Replacements(this.drafts);
	readonly opening = new Opening(this.drafts, (files) => this.showOpened(files));
	readonly heard = new Heard();
	ready = $state(false);
	/** The player's own, so that the studio is as easy to read as the game. */
	settings: DeviceSettings = $state.raw(DEFAULT_SETTINGS);
	report: Report = $state.raw(NOTHING);
	/** The files that the report is of. */
	checked: SourceFile[] = $state.raw([]);
	/** Until the compiler has answered once, an empty report says nothing about the files. */
	reported = $state(false);
	/** The last thing said, and the files that it was said of. */
	private said: { outcome?: Outcome; of: SourceFile[] } = $state.raw({ of: [] });
	/** What a narrow screen shows, and what a wide one shows beside the editor. */
	view: View = $state('Write');
	side: (typeof SIDES)[number] = $state('Rehearse');
	/** The rehearsal is shown on the stage, and not as a script. */
	onStage = $state(false);
	finding = $state(false);
	/** The id of the character in the form. */
	dressing = $state('');
	/** The place of the cursor, and a request to the editor to move it. */
	line = $state(1);
	column = 0;
	jump: { line: number; columns?: [from: number, to: number] } | undefined = $state.raw();
	/** The storylets of the file in the editor. */
	readonly openStorylets = $derived(
		this.report.storylets.flatMap(({ file, storylet }) => (file === this.drafts.path ? storylet : []))
	);
	/** Its knots and stitches too. */
	readonly openEntrances = $derived(this.report.entrances.filter(({ file }) => file === this.drafts.path));
	private checking = false;

	/** A failure is shown until the files change, which may have mended it. */
	get outcome(): Outcome | undefined {
		const { outcome, of } = this.said;
		return outcome?.failed && of !== this.drafts.files ? undefined : outcome;
	}

	set outcome(outcome: Outcome | undefined) {
		this.said = { outcome, of: this.drafts.files };
	}

	/** The game's, and those that the drafts add. */
	get names(): Names {
		return this.rehearsal.names;
	}

	/** Takes up what another tab may have changed. */
	async refresh(): Promise<void> {
		[this.settings] = await Promise.all([readSettings(this.db), this.drafts.load()]);
	}

	async start(): Promise<void> {
		// A browser that keeps nothing is reported by the drafts.
		await rescueDrafts(this.db).catch(() => {});
		await this.refresh();
		if (this.drafts.files.length === 0) this.opening.beginPack();
		this.ready = true;
		await this.attempt(async () => void (this.rehearsal.shipped = await fetchStories()));
	}

	show(view: View): void {
		this.view = view;
		if (view !== 'Files' && view !== 'Write') this.side = view;
	}

	goTo(path: string, line: number, columns?: [number, number]): void {
		this.drafts.path = path;
		this.line = line;
		this.column = columns?.[1] ?? 0;
		this.jump = { line, columns };
		this.show('Write');
	}

	/** One check at a time; edits made meanwhile are checked straight after. */
	async check(): Promise<void> {
		if (this.checking) return;
		this.checking = true;
		for (let checked; checked !== this.drafts.files;) {
			const files = (checked = this.drafts.files);
			const { folder } = this.drafts;
			await this.attempt(async () => {
				const report = files.length ? await compilePack(PACK, files) : NOTHING;
				if (folder === this.drafts.folder) this.receive(files, report);
			});
		}
		this.checking = false;
	}

	hasErrors(path: string): boolean {
		return this.report.problems.some((problem) => problem.file === path && isError(problem));
	}

	/** Rehearses the storylet at the cursor, and has Play ready to begin at the very knot. */
	attend(): void {
		const entrance = this.openEntrances.findLast(({ line }) => line <= this.line) ?? this.openEntrances[0];
		const storylet = entrance && this.rehearsal.library.find(entrance.storylet);
		if (!storylet) return;
		this.rehearsal.picked = entrance.id;
		this.rehearsal.attend(storylet);
		this.rehearsal.line = this.report.spoken.find(
			({ file, line }) => file === entrance.file && line === this.line
		)?.id;
	}

	open(files: ChosenFile[] | Promise<ChosenFile[]>): Promise<void> {
		return this.attempt(async () => {
			const name = packName(await files);
			const opened = await openFiles(name, await files);
			// A picture may come by itself, to join the ink that is here.
			const alone = (await files).every(({ path }) => isPicture(path));
			const problems = opened.problems.filter(({ message }) => !alone || !message.includes('no .ink file'));
			const sources = opened.sources.filter(({ path }) => !isPrelude(path));
			const isWhole = (await files).some(({ path }) => isZip(path) || isAbout(path) || path.includes('/'));
			this.outcome = undefined;
			if (isWhole && sources.some(({ path }) => !isPicture(path))) this.opening.offerPack(sources, name);
			else this.opening.offerFiles(sources);
			if (problems.length)
				this.outcome = {
					message: 'Not everything could be opened.',
					problems,
					failed: problems.some(isError) || undefined
				};
		});
	}

	openExample(): Promise<void> {
		return this.attempt(async () =>
			this.opening.offerPack((await import('./starters/example')).EXAMPLE, 'Example')
		);
	}

	/** Nothing of the last pack is rehearsed, found or shown with this one. */
	beginAfresh(): void {
		this.report = NOTHING;
		this.reported = false;
		this.dressing = '';
		this.replacements.done = [];
		Object.assign(this.rehearsal, {
			own: [],
			world: undefined,
			entrances: [],
			cues: [],
			facts: {},
			picked: ''
		});
		this.drafts.identify();
	}

	/** False, with the reason on show, if it cannot be done. */
	addCharacter(name: string): boolean {
		const added = withCharacter(this.drafts.files, name, data);
		if ('refusal' in added) {
			this.outcome = { message: added.refusal, problems: [], failed: true };
			return false;
		}
		void this.drafts.put(added.file);
		this.dressing = added.id;
		this.outcome =
			this.view === 'Cast'
				? undefined
				: { message: `${name.trim()} is in ${added.file.path}. Dress them under Cast.`, problems: [] };
		return true;
	}

	/** The writer's own earlier version is replaced without a word. */
	install(ask: Ask): Promise<void> {
		const { pack, files, folder } = this.drafts;
		return this.attempt(async () => {
			this.outcome = await installSources(this.db, pack?.name ?? PACK, files, async (likeness) =>
				likeness.same || (likeness.installed.name === PACK && !folder) ? 'replace' : ask(likeness)
			);
		});
	}

	private showOpened(files: readonly SourceFile[]): void {
		const story = files.find(({ path }) => isStory(path)) ?? files[0];
		const first = story && this.drafts.find(story.path);
		if (!first) return;
		this.outcome = { message: `Opened ${counted(files.length, 'file')}.`, problems: [] };
		this.goTo(first.path, 1);
	}

	private receive(files: SourceFile[], report: Report): void {
		const problems = report.problems.filter((problem) => !isExpectedOfCopy(problem));
		this.report = { ...report, problems };
		this.checked = files;
		this.reported = report !== NOTHING;
		// With a fault in its data a pack has nothing to play, so all of the last good version is kept.
		if (!report.data && files.some(({ path }) => (isData(path) || isPicture(path)) && this.hasErrors(path)))
			return;
		this.rehearsal.world = report.data;
		// While a file is half typed, the rehearsal keeps its last good version.
		const compiled = report.files.map(({ path }) => path);
		const broken = this.rehearsal.own.filter(({ path }) => !compiled.includes(path) && this.hasErrors(path));
		const playable = ({ storylet }: Entrance, files: StoryFile[]): boolean =>
			files.some(({ storylets }) => storylets.some(({ id }) => id === storylet));
		this.rehearsal.update(
			[...broken, ...report.files],
			[
				...this.rehearsal.entrances.filter((entrance) => playable(entrance, broken)),
				...report.entrances.filter((entrance) => playable(entrance, report.files))
			]
		);
		this.attend();
	}

	private async attempt(work: () => Promise<void>): Promise<void> {
		try {
			await work();
		} catch (error) {
			this.outcome = { message: messageOf(error), problems: [], failed: true };
		}
	}
}

export const [getStudio, provideStudio] = createContext<Studio>();
