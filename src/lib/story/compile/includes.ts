import type { Outline } from './outline';
import { PRELUDE_NAME } from './prelude';

export function isPrelude(path: string): boolean {
	return path.split(/[\\/]/).at(-1)?.toLowerCase() === PRELUDE_NAME;
}

/** Finds what an INCLUDE names, among the files compiled together and nowhere else. */
export class Includes {
	private readonly byPath: Map<string, Outline>;

	constructor(private readonly files: readonly Outline[]) {
		this.byPath = new Map(files.map((file) => [key(file.path), file]));
	}

	/** ink looks from the root file's folder; writers often expect the including file's, so both are tried. */
	resolve(name: string, ...from: Outline[]): Outline | undefined {
		return from.map((file) => this.byPath.get(key(`${file.path}/../${name}`))).find(Boolean);
	}

	/** A root file with all that it includes, each once. */
	family(root: Outline): Outline[] {
		const found = new Set([root]);
		for (const file of found) {
			for (const { name } of file.includes) {
				const included = this.resolve(name, root, file);
				if (included) found.add(included);
			}
		}
		return [...found];
	}

	/** The families of the files that no other includes, and of one file from each circle of includes. */
	families(): Outline[][] {
		const families = this.files.map((file) => this.family(file));
		const included = new Set(families.flatMap((family) => family.slice(1)));
		const roots = families.filter(([root]) => root && !included.has(root));
		const covered = new Set(roots.flat());
		for (const family of families) {
			if (family.every((file) => covered.has(file))) continue;
			roots.push(family);
			for (const file of family) covered.add(file);
		}
		return roots;
	}
}

function key(path: string): string {
	const parts: string[] = [];
	for (const part of path.normalize().toLowerCase().replace(/\s/g, ' ').split(/[\\/]/)) {
		if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
		else if (part && part !== '.') parts.push(part);
	}
	return parts.join('/');
}
