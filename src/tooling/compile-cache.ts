import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { incrementalCompiler } from '../lib/authoring/incremental';
import type { Compilation, compileStories } from '../lib/story/compile';
import { compilerStamp } from './compiler-stamp';
import { packageRoot } from './package-root';

const FILE = join(packageRoot, 'node_modules', '.cache', 'heartwood-stories');

function load(stamp: string): Map<string, Compilation> {
	try {
		const stored = deserialize(readFileSync(FILE));
		return stored.stamp === stamp ? stored.cache : new Map();
	} catch {
		return new Map();
	}
}

function store(stamp: string, cache: Map<string, Compilation>): void {
	try {
		mkdirSync(dirname(FILE), { recursive: true });
		writeFileSync(`${FILE}.${process.pid}`, serialize({ stamp, cache }));
		renameSync(`${FILE}.${process.pid}`, FILE);
	} catch {
		// Where the package cannot be written to, each run compiles afresh.
	}
}

/** Compiling all the shipped stories takes seconds, and every command needs them, so the result is kept on disk. */
export const compileCached: typeof compileStories = (sources, vocabulary) => {
	const stamp = compilerStamp(vocabulary);
	const cache = load(stamp);
	const before = new Set(cache.keys());
	const compiled = incrementalCompiler(cache)(sources, vocabulary);
	if ([...cache.keys()].some((key) => !before.has(key))) store(stamp, cache);
	return compiled;
};
