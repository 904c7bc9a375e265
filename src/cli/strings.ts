import { existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { decodeFile } from '../lib/authoring/decode';
import { collecting } from '../lib/authoring/file-error';
import { isTranslation } from '../lib/authoring/file-names';
import { isError } from '../lib/authoring/problems';
import type { Entry } from '../lib/authoring/translation/entry';
import { readPo, type PoFile } from '../lib/authoring/translation/po-read';
import { writePo } from '../lib/authoring/translation/po-write';
import { coverageOf, readTranslations } from '../lib/authoring/translation/read-translations';
import { counted } from '../lib/kernel/wording';
import type { Problem } from '../lib/story/source';
import { ContentError } from '../tooling/content-error';
import { walk } from '../tooling/disk';
import { gameEntries } from '../tooling/game-entries';
import { shippedTranslations } from '../tooling/languages/shipped-translations';
import { shippedData } from '../tooling/shipped-content';
import { describeCoverage } from './check';
import { endProgress, harmless, print } from './output';
import { checkPaths, userFolder } from './packs';
import { entriesOf, translationsIn } from './translations';
import { UsageError } from './usage';

/** What is to be translated, and the translations that come with it. */
function originals(path: string | undefined, language: string): { entries: Entry[]; own: PoFile[] } {
	if (path === undefined)
		return { entries: gameEntries(), own: readTranslations(shippedTranslations()).files };
	const checked = checkPaths([path], shippedData());
	// A translator runs this in order to mend those.
	const faults = checked.problems.filter((problem) => isError(problem) && !isTranslation(problem.file));
	if (faults.length) throw new ContentError(faults);
	return { entries: entriesOf(checked, language), own: translationsIn(checked) };
}

/** Throws rather than write over a file that cannot be read. */
function filesIn(folder: string, shown: string): PoFile[] {
	if (!existsSync(folder)) return [];
	if (!statSync(folder).isDirectory()) throw new UsageError(`"${shown}" is a file. --out needs a folder.`);
	const problems: Problem[] = [];
	const files = walk(folder, '.', isTranslation).flatMap(
		({ path, read }) => collecting(problems, () => readPo(decodeFile({ path, bytes: read() }, []))) ?? []
	);
	if (problems.length)
		throw new ContentError(problems.map((problem) => ({ ...problem, file: join(shown, problem.file) })));
	return files;
}

export function strings(
	path: string | undefined,
	{ language, out }: { language: string; out: string }
): void {
	const folder = resolve(userFolder, out);
	const there = filesIn(folder, out);
	const { entries, own } = originals(path, language);
	const isOurs = (file: PoFile): boolean => file.language === language;
	const written = writePo(entries, language, there.filter(isOurs), own.filter(isOurs));
	endProgress();
	const other = there.find((file) => !isOurs(file) && written.some(({ path }) => path === file.path));
	if (other)
		throw new UsageError(`"${out}" holds a translation into ${other.language}. Choose another folder.`);
	for (const { path, text } of written) {
		mkdirSync(dirname(join(folder, path)), { recursive: true });
		writeFileSync(join(folder, path), text);
	}
	print(harmless(`Wrote ${counted(written.length, 'file')} to ${out}.`));
	for (const coverage of coverageOf(written.map(readPo), entries).coverage) print(describeCoverage(coverage));
}
