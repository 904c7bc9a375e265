import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The little that the journey needs of a browser. */
export interface Driver {
	goto(url: string): Promise<void>;
	/** The value of an expression in the page, as JSON carries it. */
	evaluate<T>(expression: string): Promise<T>;
	click(x: number, y: number): Promise<void>;
	/** Gives a file to the input that a selector names. */
	upload(selector: string, path: string): Promise<void>;
	screenshot(): Promise<Uint8Array>;
	close(): Promise<void>;
}

export interface Engine {
	name: string;
	/** Debian's names for what it needs. */
	packages: string[];
	isInstalled(): boolean;
	/** `home` is an empty folder for the browser's profile. Its downloads go to `downloads`. */
	launch(folders: { home: string; downloads: string }): Promise<Driver>;
}

export function onPath(...names: string[]) {
	const folders = (process.env.PATH ?? '').split(delimiter);
	return names
		.flatMap((name) => folders.map((folder) => join(folder, name)))
		.find((path) => existsSync(path));
}
