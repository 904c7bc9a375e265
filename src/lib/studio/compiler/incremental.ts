import { joinCompilations } from '../../authoring/check';
import { compileStories, type Compilation } from '../../story/compile';
import { Includes } from '../../story/compile/includes';
import { outline } from '../../story/compile/outline';
import type { SourceFile } from '../../story/source';

/** Makes a compiler that redoes only what has been edited, so that a large project still answers within a second. */
export function incrementalCompiler(): typeof compileStories {
	let cache = new Map<string, Compilation>();
	return (sources, vocabulary) => {
		const before = cache;
		cache = new Map();
		const parts = independentGroups(sources).map((group) => {
			const key = JSON.stringify(group);
			const part = before.get(key) ?? compileStories(group, vocabulary);
			cache.set(key, part);
			return part;
		});
		return joinCompilations(parts);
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
