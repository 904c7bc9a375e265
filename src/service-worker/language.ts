import { languageOfFile } from '../lib/runtime/offline/protocol';
import { CACHE, files, OURS, ROOT } from './edition';

/** An entry that names the player's language, so that a new version stores it unasked. English has none. */
const NOTE = `${ROOT}.language`;

let told: string | undefined;

/** Every version's copy is told, since one that is waiting may be the next to play. */
export async function noteLanguage(language: string): Promise<void> {
	told = language;
	const isShipped = Object.keys(files).some((path) => languageOfFile(path) === language);
	try {
		for (const name of new Set([CACHE, ...(await ourCopies())])) {
			const cache = await caches.open(name);
			await (isShipped ? cache.put(NOTE, new Response(language)) : cache.delete(NOTE));
		}
	} catch {
		// Filling the copy meets the same fault, and reports it.
	}
}

/** The files that belong in the copy, and those of the languages that the player does not read. */
export async function filesByLanguage(): Promise<{ wanted: string[]; unwanted: string[] }> {
	const language = await playersLanguage();
	const isWanted = (path: string): boolean => (languageOfFile(path) ?? language) === language;
	const paths = Object.keys(files);
	return { wanted: paths.filter(isWanted), unwanted: paths.filter((path) => !isWanted(path)) };
}

async function ourCopies(): Promise<string[]> {
	return (await caches.keys()).filter((name) => name.startsWith(OURS));
}

/** Empty if it is not known, which for the copy means English. */
export async function playersLanguage(): Promise<string> {
	return told ?? (await caches.match(NOTE))?.text() ?? '';
}
