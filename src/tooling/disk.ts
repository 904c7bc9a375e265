import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isLitter } from '../lib/authoring/file-names';
import { type PackEntry } from '../lib/authoring/pack';

/** `shown` is the path that messages give. */
export function diskEntry(file: string, shown: string): PackEntry {
	return { path: shown, size: statSync(file).size, read: () => readFileSync(file) };
}

/** The wanted files under a folder, in a fixed order. Links are left alone: they could lead out of a pack. */
export function walk(folder: string, shown: string, wanted: (name: string) => boolean): PackEntry[] {
	return readdirSync(folder, { withFileTypes: true })
		.filter(({ name }) => !isLitter(name))
		.sort((a, b) => (a.name < b.name ? -1 : 1))
		.flatMap((entry) => {
			const file = join(folder, entry.name);
			const path = shown === '.' ? entry.name : `${shown}/${entry.name}`;
			if (entry.isDirectory()) return walk(file, path, wanted);
			return entry.isFile() && wanted(entry.name) ? diskEntry(file, path) : [];
		});
}
