import { hash } from '../../kernel/hash';
import type { ExportedGame } from './export-file';

/** Play that is not worth a warning, such as the greeting that is heard before the file has been read. */
const TRIVIAL_SECONDS = 60;

/** How far a game has got. No device's clock is in it, since any may be wrong. */
export interface Progress {
	seed: number;
	/** Seconds played. */
	play: number;
	entries: number;
	/** A hash of the last few of those entries. */
	ending: string;
}

/** A file that the player has picked, in which an export is kept up to date. */
export interface KeptFile {
	handle: FileSystemFileHandle;
	/** Fingerprints of what this browser last wrote there or went on from. Only such a file is replaced unasked. */
	known: string[];
	/** The game as it was then. Its `book` changes whenever a game is imported, restored or begun again. */
	synced?: Progress & { book: string };
}

/** How the game in a file that was changed elsewhere stands to the one here. `both`: each has play that the other lacks. */
export type Relation = 'newer' | 'both' | 'older' | 'another';

/** An export ends in its checksum, so its size and its end identify it. Its date would depend on a clock. */
export async function fingerprintOf(file: Blob): Promise<string> {
	return `${file.size} ${await file.slice(-100).text()}`;
}

export function progressOf(
	{ save, journal }: Pick<ExportedGame, 'save' | 'journal'>,
	entries = journal.length
): Progress {
	const { seed, clock } = JSON.parse(save.state);
	const last = journal.slice(Math.max(0, entries - 5), entries);
	return { seed, play: clock?.play, entries, ending: hash(last.map(({ text }) => text).join('\n')) };
}

export function relationOf(theirs: ExportedGame, ours: ExportedGame, synced?: Progress): Relation {
	const [there, here] = [progressOf(theirs), progressOf(ours)];
	if (there.seed !== here.seed) return 'another';
	const from = synced?.seed === here.seed ? synced : here;
	if (there.play < from.play) return 'older';
	const continues = progressOf(theirs, from.entries).ending === from.ending;
	return continues && here.play - from.play <= TRIVIAL_SECONDS ? 'newer' : 'both';
}

/** Undefined if the file is gone. */
export function readKept(handle: FileSystemFileHandle): Promise<File | undefined> {
	return handle.getFile().catch((error) => {
		if (error?.name !== 'NotFoundError') throw error;
		return undefined;
	});
}

/** Replaces the file whole, unless it has changed from `expected` by the time the new one is ready. True if it did. */
export async function writeKept(
	handle: FileSystemFileHandle,
	content: Blob,
	expected: string
): Promise<boolean> {
	// The browser writes to a temporary file, and swaps it in on closing.
	const writing = await handle.createWritable();
	try {
		await writing.write(content);
		const unchanged = (await fingerprintOf(await handle.getFile())) === expected;
		await (unchanged ? writing.close() : writing.abort());
		return unchanged;
	} catch (error) {
		await writing.abort().catch(() => {});
		throw error;
	}
}
