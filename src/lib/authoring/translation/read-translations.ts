import { counted } from '../../kernel/wording';
import type { Catalogue } from '../../language/catalogue';
import type { Problem, SourceFile } from '../../story/source';
import { collecting } from '../file-error';
import { isTranslation } from '../file-names';
import { catalogueOf, faultIn, isUsable, leftOut } from './compile';
import { keyOf, type Entry } from './entry';
import { readPo, type PoEntry, type PoFile } from './po-read';

/** Of one kind in one file. Past it they are counted. */
const MOST_NAMED = 20;

export interface Coverage {
	language: string;
	translated: number;
	total: number;
	/** Translations whose original has changed or gone. */
	stale: number;
}

/** Reads the PO files among a pack's, with whatever is wrong in them. */
export function readTranslations(sources: readonly SourceFile[]): { files: PoFile[]; problems: Problem[] } {
	const problems: Problem[] = [];
	const files = sources
		.filter(({ path }) => isTranslation(path))
		.flatMap((source) => collecting(problems, () => readPo(source)) ?? []);
	for (const { path: file, entries } of files) {
		const lines = new Map<string, number>();
		for (const entry of entries.filter(({ translation, obsolete }) => translation && !obsolete)) {
			const [fault, first, line] = [faultIn(entry), lines.get(keyOf(entry)), entry.translationLine];
			const [left] = fault || entry.fuzzy ? [] : leftOut(entry);
			if (fault && !entry.fuzzy) problems.push({ file, line, severity: 'error', message: fault });
			const message = first
				? `This text is translated at line ${first} too. The later is used.`
				: left && `This translation leaves out {${left}}.`;
			if (message) problems.push({ file, line, severity: 'warning', message });
			lines.set(keyOf(entry), line);
		}
	}
	return { files, problems };
}

export function entriesByLanguage(files: readonly PoFile[]): [string, PoEntry[]][] {
	return [...new Set(files.map(({ language }) => language))].map((language) => [
		language,
		files.filter((file) => file.language === language).flatMap(({ entries }) => entries)
	]);
}

/** By language. Undefined if there are no files. */
export function cataloguesOf(files: readonly PoFile[]): Record<string, Catalogue> | undefined {
	const all = entriesByLanguage(files).map(([language, entries]) => [language, catalogueOf(entries)]);
	return all.length ? Object.fromEntries(all) : undefined;
}

/** How much of `wanted` each language has, and each translation that is out of date. `others` are not stale either. */
export function coverageOf(
	files: readonly PoFile[],
	wanted: readonly Entry[],
	others: readonly Entry[] = []
): { coverage: Coverage[]; problems: Problem[] } {
	const known = new Set([...wanted, ...others].map(keyOf));
	const whyStale = (entry: PoEntry): string | undefined => {
		if (!entry.translation || entry.obsolete) return undefined;
		if (!known.has(keyOf(entry)))
			return 'This translation is stale: its original has changed or gone. Run "strings" again.';
		return entry.fuzzy
			? 'This translation is stale: it is marked fuzzy, and is not used until that mark is taken off.'
			: undefined;
	};
	const problems = files.flatMap(({ path: file, entries }): Problem[] => {
		const stale = entries.flatMap((entry) => {
			const message = whyStale(entry);
			return message ? { file, line: entry.line, severity: 'warning' as const, message } : [];
		});
		const [next] = stale.slice(MOST_NAMED);
		const more = `From here on, this file has ${counted(stale.length - MOST_NAMED, 'more stale translation')}.`;
		return [...stale.slice(0, MOST_NAMED), ...(next ? [{ ...next, message: more }] : [])];
	});
	const coverage = entriesByLanguage(files).map(([language, entries]) => {
		const done = new Set(entries.filter(isUsable).map(keyOf));
		const translated = wanted.filter((entry) => done.has(keyOf(entry))).length;
		return { language, translated, total: wanted.length, stale: entries.filter(whyStale).length };
	});
	return { coverage, problems };
}
