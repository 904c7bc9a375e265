import { readdirSync, statSync } from 'node:fs';
import { dirname, join, posix, relative, sep } from 'node:path';
import { decodeFile } from '../lib/authoring/decode';
import { collecting } from '../lib/authoring/file-error';
import { isInk } from '../lib/authoring/file-names';
import type { PackEntry } from '../lib/authoring/pack';
import { isPrelude } from '../lib/story/compile/includes';
import { outline } from '../lib/story/compile/outline';
import { LIMITS } from '../lib/story/limits';
import { diskEntry } from '../tooling/disk';

/** A loose story file, and all that it includes from its own folder or below. `shown` is the path that messages give. */
export function withIncludes(file: string, shown: string): PackEntry[] {
	const folder = dirname(file);
	const found = new Map([[file, diskEntry(file, shown)]]);
	for (const [path, entry] of found) {
		if (!isInk(path) || statSync(path).size > LIMITS.fileBytes) continue;
		// Whatever is wrong with the file is reported when the pack is opened.
		const source = collecting([], () => decodeFile({ path, bytes: entry.read() }));
		for (const { name } of source ? outline(source).includes : []) {
			const beside = join(relative(folder, dirname(path)), name);
			const included = isPrelude(name) ? undefined : (findUnder(folder, name) ?? findUnder(folder, beside));
			if (!included || found.has(included)) continue;
			const inside = relative(folder, included).split(sep).join('/');
			found.set(included, diskEntry(included, posix.join(posix.dirname(shown), inside)));
		}
	}
	return [...found.values()];
}

/** Goes by the folders' listings, in any letter case, so neither `..` nor a link can lead out. */
function findUnder(folder: string, name: string): string | undefined {
	const parts = posix.normalize(name.replaceAll('\\', '/')).normalize().toLowerCase().split('/');
	let path = folder;
	for (const [index, part] of parts.entries()) {
		const entry = readdirSync(path, { withFileTypes: true }).find(
			(entry) =>
				entry.name.normalize().toLowerCase().replace(/\s/g, ' ') === part &&
				(index === parts.length - 1 ? entry.isFile() && isInk(entry.name) : entry.isDirectory())
		);
		if (!entry) return undefined;
		path = join(path, entry.name);
	}
	return path;
}
