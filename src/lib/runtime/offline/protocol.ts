// What the build, the service worker and the page tell each other.

/** Each file of the offline copy, by its path from the site's root, with its SHA-256 in hex. */
export type OfflineList = Record<string, string>;

export interface Edition {
	/** Differs whenever any file does. */
	version: string;
	files: OfflineList;
	/** The worker's own few words, by their English, in each of the game's translations. */
	languages?: { tag: string; dir: string; words: Record<string, string | undefined> }[];
}

/** The language whose readers alone need a file, if it is a part of a translation or its manifest. */
export function languageOfFile(path: string): string | undefined {
	const [, folder, manifest] = /\/languages\/([\w-]+)\/|^[\w-]+\.([\w-]+)\.webmanifest$/.exec(path) ?? [];
	return folder ?? manifest;
}

/** Why a file is not in the copy. `mismatch`: the host lacks it, or has another in its place. */
export type CopyFault = 'unreachable' | 'mismatch' | 'full' | 'refused';

/** What the worker reports about the copy. */
export interface CopyReport {
	copy: 'fetching' | 'ready' | CopyFault;
}

/** Switch to this version, remove older copies, check and refill this one. Released pages send them, so they keep their names. */
export type WorkerRequest = 'activate' | 'tidy' | 'mend' | KeepLanguage;

/** Store this language's files from now on, and no other's. */
interface KeepLanguage {
	language: string;
}
