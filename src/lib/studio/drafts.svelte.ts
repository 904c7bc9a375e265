import { ABOUT, isAbout, isData, tableOf } from '$lib/authoring/file-names';
import { readAbout } from '$lib/authoring/pack-about';
import type { PackAbout } from '$lib/game/packs/pack-data';
import { packName } from '$lib/runtime/packs/chosen-files';
import { uniqueName, type Database } from '$lib/storage/database/database';
import { messageOf } from '$lib/storage/database/errors';
import { refuseTooMuch } from '$lib/storage/saves/export-limits';
import { listDrafts, putDraft, removeDrafts, splitPath, storedPath } from '$lib/storage/stories/drafts';
import { isPrelude } from '$lib/story/compile/includes';
import type { SourceFile } from '$lib/story/source';
import { withIdentity } from './packs/identity';

export interface DraftPack {
	folder: string;
	name: string;
	about: PackAbout;
}

const byPath = (a: SourceFile, b: SourceFile): number => (a.path < b.path ? -1 : 1);

const without = (files: SourceFile[], others: SourceFile[]): SourceFile[] =>
	files.filter(({ path }) => !others.some((other) => other.path === path));

/** The writer's packs. Every edit is stored at once; if it cannot be, the text stays here and `trouble` says so. */
export class Drafts {
	/** The files of each pack, by its folder. */
	private held: Record<string, SourceFile[]> = $state.raw({});
	/** That of the pack being written, and of the file in the editor. */
	folder = $state('');
	path = $state('');
	trouble = $state('');
	/** Writes that have not finished. */
	pending = $state(0);
	readonly files = $derived(this.held[this.folder] ?? []);
	readonly open = $derived(this.files.find(({ path }) => path === this.path));
	readonly packs: DraftPack[] = $derived(
		Object.entries(this.held).map(([folder, files]) => {
			const { about = {} } = readAbout(files);
			return { folder, about, name: about.name ?? packName(files) };
		})
	);
	readonly pack = $derived(this.packs.find(({ folder }) => folder === this.folder));
	/** Each under its stored path. */
	private unsaved: SourceFile[] = [];

	constructor(private readonly db: Database) {}

	/** Also on coming back to this tab, so that its older text never overwrites what another tab has written. */
	async load(): Promise<void> {
		const before = this.held;
		if (this.pending > 0 || this.unsaved.length > 0) return;
		const stored = await listDrafts(this.db).catch((error) => void this.fail(error));
		if (!stored || this.held !== before) return;
		const held: Record<string, SourceFile[]> = Object.create(null);
		for (const { path: whole, text } of stored) {
			const [folder, path] = splitPath(whole);
			(held[folder] ??= []).push({ path, text });
		}
		// A new list would be checked again, and would start the stage over.
		for (const folder in held)
			if (JSON.stringify(held[folder]) === JSON.stringify(before[folder])) held[folder] = before[folder]!;
		this.held = held;
		if (this.open) return;
		const latest = stored.toSorted(
			(a, b) => Number(isAbout(a.path)) - Number(isAbout(b.path)) || b.editedAt - a.editedAt
		);
		[this.folder, this.path] = splitPath(latest[0]?.path ?? '');
	}

	/** Makes another pack of these files, or with `folder` puts them in place of that one's. */
	async beginPack(files: readonly SourceFile[], name: string, folder = this.freeFolder()): Promise<void> {
		const whole = withIdentity(files, name);
		const dropped = (this.held[folder] ?? []).filter(({ path }) => !whole.some((file) => file.path === path));
		this.held = { ...this.held, [folder]: whole.toSorted(byPath) };
		this.turnTo(folder);
		// The old files go only once the new ones are stored.
		if (await this.write(folder, whole)) await this.erase(folder, dropped);
	}

	/** Gives the pack an id if it has none, as one begun in version 0.2.0 has not. */
	identify(): void {
		if (!this.pack || this.pack.about.id) return;
		const about = withIdentity(this.files, this.pack.name).find(({ path }) => isAbout(path));
		if (about) void this.put(about);
	}

	turnTo(folder: string): void {
		this.folder = folder;
		this.path = (this.files.find(({ path }) => path.endsWith('.ink')) ?? this.files[0])?.path ?? '';
	}

	async removePack(folder: string): Promise<void> {
		const { [folder]: files = [], ...others } = this.held;
		this.held = others;
		if (folder === this.folder) this.turnTo(Object.keys(others)[0] ?? '');
		await this.erase(folder, files);
	}

	find(path: string): SourceFile | undefined {
		return this.files.find((file) => file.path.toLowerCase() === path.toLowerCase());
	}

	/** Adds a file, or replaces its text. True once it is stored. */
	put({ path: wanted, text }: SourceFile): Promise<boolean> {
		const file = { path: this.find(wanted)?.path ?? wanted, text };
		const others = this.files.filter(({ path }) => path !== file.path);
		this.held = { ...this.held, [this.folder]: [...others, file].sort(byPath) };
		return this.write(this.folder, [file]);
	}

	/** Of a data file there is only the one, which is opened if it is there. */
	createData(name: string, text: string): void {
		const path = this.files.find((file) => tableOf(file.path) === name)?.path ?? `${name}.yaml`;
		if (!this.find(path)) void this.put({ path, text });
		this.path = path;
	}

	create(name: string, text: string): void {
		let path = `${name}.ink`;
		for (let number = 2; this.find(path); number++) path = `${name}_${number}.ink`;
		void this.put({ path, text });
		this.path = path;
	}

	/** Renames the open file, or says why not. */
	rename(typed: string): string | undefined {
		const { open, folder } = this;
		const name = typed.trim().normalize();
		if (!open) return undefined;
		// The ending says how a file is read, so it stays.
		const ending = /(\.ink)?\.\w+$/i.exec(open.path)?.[0] ?? '';
		const path = name.toLowerCase().endsWith(ending.toLowerCase()) ? name : name + ending;
		if (path.toLowerCase() === open.path.toLowerCase()) return undefined;
		if (isAbout(open.path)) return `${ABOUT} is known by its name. To rename the pack, change "name" in it.`;
		if (isData(open.path) && tableOf(path) !== tableOf(open.path)) {
			return `This file is known by its name. To split it up, call its parts data/${tableOf(open.path)}/NAME.yaml.`;
		}
		const parts = path.slice(0, path.length - ending.length).split('/');
		if (!parts.every((part) => /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_ -]*$/u.test(part))) {
			return `Use letters, digits, spaces, - and _ in a name, and keep the ending ${ending}.`;
		}
		if (this.find(path) || isPrelude(path)) return `The name ${path} is taken.`;
		// The old file goes only once the new one is stored.
		void this.put({ path, text: open.text }).then((stored) =>
			stored ? this.remove(open.path, folder) : undefined
		);
		this.path = path;
		return undefined;
	}

	async remove(path: string, folder = this.folder): Promise<void> {
		this.held = { ...this.held, [folder]: (this.held[folder] ?? []).filter((file) => file.path !== path) };
		if (!this.open) this.turnTo(this.folder);
		await this.erase(folder, [{ path }]);
	}

	private freeFolder(): string {
		return this.held['']?.length ? uniqueName() : '';
	}

	/** Whatever could not be stored earlier is tried again with each edit. */
	private async write(folder: string, files: readonly SourceFile[]): Promise<boolean> {
		const written = files.map(({ path, text }) => ({ path: storedPath(folder, path), text }));
		const due = [...without(this.unsaved, written), ...written];
		const stored = await this.store(() => {
			refuseTooMuch('drafts', Object.values(this.held).flat());
			return Promise.all(due.map((file) => putDraft(this.db, file)));
		});
		this.unsaved = [...without(this.unsaved, due), ...(stored ? [] : due)];
		return stored;
	}

	private async erase(folder: string, files: readonly { path: string }[]): Promise<void> {
		const paths = files.map(({ path }) => storedPath(folder, path));
		this.unsaved = this.unsaved.filter(({ path }) => !paths.includes(path));
		if (paths.length) await this.store(() => removeDrafts(this.db, paths));
	}

	private async store(write: () => Promise<unknown>): Promise<boolean> {
		this.pending++;
		try {
			await write();
			this.trouble = '';
			return true;
		} catch (error) {
			this.fail(error);
			return false;
		} finally {
			this.pending--;
		}
	}

	private fail(error: unknown): void {
		this.trouble = `This browser is not keeping your drafts (${messageOf(error)}). Download them before you leave.`;
	}
}
