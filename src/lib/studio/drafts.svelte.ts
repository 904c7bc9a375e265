import { isData, tableOf } from '$lib/authoring/file-names';
import type { Database } from '$lib/storage/database/database';
import { listDrafts, putDraft, removeDraft } from '$lib/storage/stories/drafts';
import { messageOf } from '$lib/storage/database/errors';
import { refuseTooMuch } from '$lib/storage/saves/export-limits';
import { isPrelude } from '$lib/story/compile/includes';
import type { SourceFile } from '$lib/story/source';

/** The writer's files. Every edit is stored at once; if it cannot be, the text stays here and `trouble` says so. */
export class Drafts {
	files: SourceFile[] = $state.raw([]);
	path = $state('');
	trouble = $state('');
	/** Writes that have not finished. */
	pending = $state(0);
	readonly open = $derived(this.files.find(({ path }) => path === this.path));
	private unsaved: string[] = [];

	constructor(private readonly db: Database) {}

	/** Also on coming back to this tab, so that its older text never overwrites what another tab has written. */
	async load(): Promise<void> {
		const before = this.files;
		if (this.pending > 0 || this.unsaved.length > 0) return;
		const stored = await listDrafts(this.db).catch((error) => void this.fail(error));
		if (!stored || this.files !== before) return;
		const same =
			stored.length === before.length && stored.every(({ path, text }) => this.find(path)?.text === text);
		// A new list would be checked again, and would start the stage over.
		if (!same) this.files = stored.map(({ path, text }) => ({ path, text }));
		if (!this.open) this.path = stored.toSorted((a, b) => b.editedAt - a.editedAt)[0]?.path ?? '';
	}

	find(path: string): SourceFile | undefined {
		return this.files.find((file) => file.path.toLowerCase() === path.toLowerCase());
	}

	/** Adds a file, or replaces its text. True once it is stored. */
	async put({ path: wanted, text }: SourceFile): Promise<boolean> {
		const path = this.find(wanted)?.path ?? wanted;
		const others = this.files.filter((file) => file.path !== path);
		this.files = [...others, { path, text }].sort((a, b) => (a.path < b.path ? -1 : 1));
		// Whatever could not be stored earlier is tried again with each edit.
		const due = this.files.filter((file) => file.path === path || this.unsaved.includes(file.path));
		const stored = await this.store(() => {
			refuseTooMuch('drafts', this.files);
			return Promise.all(due.map((file) => putDraft(this.db, file)));
		});
		this.unsaved = stored ? [] : due.map((file) => file.path);
		return stored;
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
		const { open } = this;
		const name = typed.trim().normalize();
		if (!open) return undefined;
		// The ending says how a file is read, so it stays.
		const ending = /(\.ink)?\.\w+$/i.exec(open.path)?.[0] ?? '';
		const path = name.toLowerCase().endsWith(ending.toLowerCase()) ? name : name + ending;
		if (path.toLowerCase() === open.path.toLowerCase()) return undefined;
		if (isData(open.path) && tableOf(path) !== tableOf(open.path)) {
			return `This file is known by its name. To split it up, call its parts data/${tableOf(open.path)}/NAME.yaml.`;
		}
		const parts = path.slice(0, path.length - ending.length).split('/');
		if (!parts.every((part) => /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_ -]*$/u.test(part))) {
			return `Use letters, digits, spaces, - and _ in a name, and keep the ending ${ending}.`;
		}
		if (this.find(path) || isPrelude(path)) return `The name ${path} is taken.`;
		// The old file goes only once the new one is stored.
		void this.put({ path, text: open.text }).then((stored) => (stored ? this.remove(open.path) : undefined));
		this.path = path;
		return undefined;
	}

	async remove(path: string): Promise<void> {
		this.files = this.files.filter((file) => file.path !== path);
		if (!this.open) this.path = this.files[0]?.path ?? '';
		await this.store(() => removeDraft(this.db, path));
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
