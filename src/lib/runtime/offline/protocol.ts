// What the build, the service worker and the page tell each other.

/** Each file of the offline copy, by its path from the site's root, with its SHA-256 in hex. */
export type OfflineList = Record<string, string>;

export interface Edition {
	/** Differs whenever any file does. */
	version: string;
	files: OfflineList;
}

/** Why a file is not in the copy. `mismatch`: the host lacks it, or has another in its place. */
export type CopyFault = 'unreachable' | 'mismatch' | 'full' | 'refused';

/** What the worker reports about the copy. */
export interface CopyReport {
	copy: 'fetching' | 'ready' | CopyFault;
}

/** Version 0.1.0's pages send the first two, so those keep their meaning. */
export type WorkerRequest = 'activate' | 'tidy' | 'mend';
