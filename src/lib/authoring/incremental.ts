import { joinCompilations } from './check';
import { compileStories, type Compilation } from '../story/compile';
import { Includes } from '../story/compile/includes';
import { outline } from '../story/compile/outline';
import type { SourceFile } from '../story/source';

/**
 * Makes a compiler that redoes only what has been edited, so that a large project still answers within a second.
 * `cache` is left holding the present files alone. Of the vocabulary, only the cast may change.
 */
export function incrementalCompiler(
	cache = new Map<string, Compilation>(),
	onProgress?: (filesDone: number, files: number) => void
): typeof compileStories {
	return (sources, vocabulary) => {
		const before = new Map(cache);
		cache.clear();
		let done = 0;
		for (const group of independentGroups(sources)) {
			const key = JSON.stringify([group, [...vocabulary.prefixes]]);
			cache.set(key, before.get(key) ?? compileStories(group, vocabulary));
			done += group.length;
			onProgress?.(done, sources.length);
		}
		return joinCompilations([...cache.values()]);
	};
}

/** Each file that stands alone, and then all those tied together by INCLUDE. */
function independentGroups(sources: readonly SourceFile[]): SourceFile[][] {
	const families = new Includes(sources.map(outline)).families();
	const tied = new Set(
		families.flatMap((family) => (family.length > 1 ? family.map(({ path }) => path) : []))
	);
	const alone = sources.filter(({ path }) => !tied.has(path));
	return [...alone.map((source) => [source]), sources.filter(({ path }) => tied.has(path))];
}
