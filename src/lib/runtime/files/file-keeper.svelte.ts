import { msg } from '$lib/kernel/wording';
import { t } from '$lib/language';
import { messageOf } from '$lib/storage/database/errors';
import type { Save } from '$lib/storage/database/records';
import {
	datedName,
	readExportFile,
	writeExportFile,
	type ExportedGame
} from '$lib/storage/saves/export-file';
import {
	fingerprintOf,
	progressOf,
	readKept,
	relationOf,
	writeKept,
	type KeptFile,
	type Relation
} from '$lib/storage/saves/kept-file';
import { keepAsBackup } from '$lib/storage/saves/replace-game';
import { onPacksChanged } from '$lib/storage/stories/packs';
import type { Session } from '../session';
import { storageOf } from '../session/browser-storage';
import { fromFile, switchTo } from '../session/other-games';
import { gameInPlay } from './game-in-play';

/** The wait after a change. A large export takes long to make, so it waits longer. */
const DELAY_MS = { least: 20_000, perMegabyte: 3000 };
const WRITING = { mode: 'readwrite' } as const;

/** Why the file is not being written. `replaced`: it holds a game that was imported over, restored over or ended here. */
export type FileQuestion =
	| { about: 'locked' | 'missing' }
	| { about: 'unreadable' | 'failed'; cause: string }
	| { about: Relation | 'replaced'; there: Save; here: Save };

/** Browsers refuse the pickers to a frame inside another site. */
export function canKeepFile(): boolean {
	return Boolean(window.showSaveFilePicker) && self === top;
}

/** Keeps an export up to date in a file that the player has picked. Whatever else it finds there becomes a question. */
export class FileKeeper {
	kept: KeptFile | undefined = $state.raw();
	question: FileQuestion | undefined = $state.raw();
	/** The question that the player has put off. */
	deferred: FileQuestion['about'] | undefined = $state();
	/** When the file was last written by this page. */
	writtenAt: number | undefined = $state();
	/** What was in the file when it was last looked at. An answer applies to that and to nothing later. */
	private seen: { fingerprint?: string; game?: ExportedGame } = {};
	private queue: Promise<unknown> = Promise.resolve();
	private timer: ReturnType<typeof setTimeout> | undefined;
	private megabytes = 0;

	constructor(private readonly session: Session) {}

	/** Playing on turns a `newer` file into `both`, which is no reason to ask again. */
	get asking(): boolean {
		const about = this.question?.about;
		return Boolean(about) && about !== this.deferred && !(about === 'both' && this.deferred === 'newer');
	}

	/** Looks at the file now and whenever the player is back, and writes it after changes. Returns the way to stop. */
	follow(): () => void {
		const later = (): void => {
			const delay = DELAY_MS.least + this.megabytes * DELAY_MS.perMegabyte;
			if (!document.hidden) this.timer ??= setTimeout(() => this.update(), delay);
		};
		const look = (): void => void this.run(() => this.look()).then(later);
		const leaveOrReturn = (): void => (document.hidden ? void (this.timer && this.update()) : look());
		document.addEventListener('visibilitychange', leaveOrReturn);
		const stops = [
			() => document.removeEventListener('visibilitychange', leaveOrReturn),
			() => this.stopTimer(),
			onPacksChanged(later),
			this.session.onEvents((events) => {
				// What has been struck out must not stay in the file.
				if (events.some(({ type }) => type === 'erased')) void this.update();
				else if (events.length) later();
			})
		];
		// Another tab may have written the file while this one was not playing.
		void this.run(() => this.load());
		look();
		return () => stops.forEach((stop) => stop());
	}

	/** The browser empties a file that is picked as new, so one with a game in it has to be picked as `existing`. */
	async choose(which: 'new' | 'existing'): Promise<void> {
		const suggestedName = datedName('heartwood-since', Date.now());
		const types = [{ description: t('Heartwood game'), accept: { 'application/json': ['.json'] } }];
		const picking =
			which === 'new'
				? window.showSaveFilePicker?.({ suggestedName, types })
				: window.showOpenFilePicker?.({ types }).then(([handle]) => handle);
		// It is rejected when the player cancels.
		const handle = await picking?.catch(() => undefined);
		if (!handle) return;
		await this.run(async () => {
			this.question = this.deferred = this.writtenAt = undefined;
			await this.remember({ handle, known: which === 'new' ? [await fingerprintOf(new Blob())] : [] });
			await this.session.updateSettings({ keepsFile: true, evictionWarned: true });
		});
		await this.allow();
	}

	/** Call it from a press: the browser may ask for its permission again after a restart. */
	async allow(): Promise<void> {
		await this.kept?.handle.requestPermission?.(WRITING).catch(() => {});
		await this.update();
	}

	update(): Promise<void> {
		this.stopTimer();
		return this.run(async () => {
			if ((await this.look()) && !this.question) await this.write();
		});
	}

	/** Plays the file's game, and keeps this one as a backup. */
	goOn(): Promise<void> {
		return this.answer(async () => {
			const file = await this.kept!.handle.getFile();
			const { game } = await fromFile(file);
			await switchTo(this.session, game);
			const { book } = storageOf(this.session).store.latest!;
			const synced = { ...progressOf(game), book };
			await this.remember({ handle: this.kept!.handle, known: [await fingerprintOf(file)], synced });
			this.question = this.deferred = undefined;
		});
	}

	/** Writes this game over the file's, which is kept as a backup. */
	overwrite(): Promise<void> {
		return this.answer(async () => {
			if (this.seen.game) await keepAsBackup(storageOf(this.session).store, this.seen.game);
			await this.write();
		});
	}

	/** The file stays where it is. */
	stop(): Promise<void> {
		return this.run(async () => {
			await storageOf(this.session).db.slots.delete('file');
			this.kept = this.question = undefined;
			await this.session.updateSettings({ keepsFile: false });
		});
	}

	private stopTimer(): void {
		clearTimeout(this.timer);
		this.timer = undefined;
	}

	/** One thing at a time. */
	private run(work: () => Promise<unknown>): Promise<void> {
		const done = this.queue.then(work).then(
			() => {},
			(error) => void (this.question = { about: 'failed', cause: messageOf(error) })
		);
		return (this.queue = done);
	}

	/** If the file has changed since the question was put, the player is asked again instead. */
	private answer(work: () => Promise<void>): Promise<void> {
		const { fingerprint } = this.seen;
		return this.run(async () => {
			if ((await this.look()) && this.question && this.seen.fingerprint === fingerprint) await work();
		});
	}

	private async load(): Promise<void> {
		const { db } = storageOf(this.session);
		this.kept = ((await db.read(() => db.slots.get('file'))) as KeptFile | undefined) ?? this.kept;
	}

	/** Sets the question. False if there is no file to act on, or this tab is not playing. */
	private async look(): Promise<boolean> {
		if (this.session.status !== 'playing') return false;
		if (!this.kept) await this.load();
		if (!this.kept) return false;
		const allowed = (await this.kept.handle.queryPermission?.(WRITING)) === 'granted';
		const file = allowed ? await readKept(this.kept.handle) : undefined;
		this.question = file ? await this.compare(file, this.kept) : { about: allowed ? 'missing' : 'locked' };
		return Boolean(file);
	}

	private async compare(file: File, { known, synced }: KeptFile): Promise<FileQuestion | undefined> {
		const fingerprint = await fingerprintOf(file);
		const isKnown = known.includes(fingerprint);
		if (fingerprint !== this.seen.fingerprint) this.seen = { fingerprint };
		if (isKnown && (!synced || synced.book === storageOf(this.session).store.latest?.book)) return undefined;
		try {
			this.seen.game ??= await readExportFile(file);
		} catch (error) {
			return { about: 'unreadable', cause: messageOf(error) };
		}
		const [theirs, ours] = [this.seen.game, await this.ours()];
		const about = isKnown ? 'replaced' : relationOf(theirs, ours, synced);
		return { about, there: theirs.save, here: ours.save };
	}

	private async ours(): Promise<ExportedGame> {
		const game = await gameInPlay(this.session);
		if (!game?.whole) throw new Error(msg('The browser’s storage does not answer.'));
		return game;
	}

	private async write(): Promise<void> {
		const [kept, old, ours] = [this.kept!, this.seen.fingerprint!, await this.ours()];
		// The game may have been replaced since the file was looked at.
		if (!this.question && kept.synced && kept.synced.book !== ours.save.book) return;
		const content = writeExportFile(ours);
		const fingerprint = await fingerprintOf(content);
		this.megabytes = content.size / 1e6;
		// Noted beforehand too, since the page may be closed the moment the file is written.
		await this.remember({ ...kept, known: [...kept.known.filter((one) => one === old), fingerprint] });
		if (!(await writeKept(kept.handle, content, old))) return void (await this.look());
		const synced = { ...progressOf(ours), book: ours.save.book };
		await this.remember({ ...kept, known: [fingerprint], synced });
		this.question = this.deferred = undefined;
		this.writtenAt = Date.now();
	}

	/** With the browser's storage full, the file matters all the more, so it is written regardless. */
	private async remember(kept: KeptFile): Promise<void> {
		const { db } = storageOf(this.session);
		this.kept = kept;
		await db.read(() => db.slots.put(kept, 'file')).catch(() => {});
	}
}

const keepers = new WeakMap<Session, FileKeeper>();

export function fileKeeperOf(session: Session): FileKeeper {
	if (!keepers.has(session)) keepers.set(session, new FileKeeper(session));
	return keepers.get(session)!;
}
