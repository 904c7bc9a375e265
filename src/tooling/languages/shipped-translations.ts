import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isTranslation } from '../../lib/authoring/file-names';
import { isUsable } from '../../lib/authoring/translation/compile';
import type { PoEntry } from '../../lib/authoring/translation/po-read';
import { entriesByLanguage, readTranslations } from '../../lib/authoring/translation/read-translations';
import type { SourceFile } from '../../lib/story/source';
import { ContentError } from '../content-error';
import { walk } from '../disk';
import { contentFolder } from '../shipped-content';

/** The game's own PO files. */
export function shippedTranslations(content = contentFolder): SourceFile[] {
	const folder = join(content, 'translations');
	const files = existsSync(folder) ? walk(folder, 'content/translations', isTranslation) : [];
	return files.map(({ path, read }) => ({ path, text: new TextDecoder().decode(read()) }));
}

/** By language, the entries of those that can be used. Throws if a file cannot be read at all. */
export function usableTranslations(content = contentFolder): Map<string, PoEntry[]> {
	const { files, problems } = readTranslations(shippedTranslations(content));
	const unread = problems.filter(({ file }) => !files.some(({ path }) => path === file));
	if (unread.length) throw new ContentError(unread);
	const usable = entriesByLanguage(files).map(([tag, entries]) => [tag, entries.filter(isUsable)] as const);
	return new Map(usable.filter(([, entries]) => entries.length > 0));
}
