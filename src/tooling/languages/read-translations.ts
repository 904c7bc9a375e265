import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { collecting } from '../../lib/authoring/file-error';
import { isTranslation } from '../../lib/authoring/file-names';
import { isUsable } from '../../lib/authoring/translation/compile';
import { languageTag, readPo, type PoEntry } from '../../lib/authoring/translation/po-read';
import type { Problem } from '../../lib/story/source';
import { ContentError } from '../content-error';
import { walk } from '../disk';

/** By language, the usable entries in a content folder's `translations`. Throws at a file that cannot be read. */
export function readTranslations(content: string): Map<string, PoEntry[]> {
	const folder = join(content, 'translations');
	const languages = new Map<string, PoEntry[]>();
	const problems: Problem[] = [];
	for (const { path, read } of existsSync(folder) ? walk(folder, '.', isTranslation) : []) {
		const [, written = ''] = /^([^/]+)\//.exec(path) ?? [];
		const source = { path: `content/translations/${path}`, text: new TextDecoder().decode(read()) };
		const tag = languageTag(written);
		if (!tag) {
			const message = 'A translation goes in a folder that is named for its language, such as "es".';
			problems.push({ file: source.path, line: 1, severity: 'error', message });
			continue;
		}
		const usable = collecting(problems, () => readPo(source))?.entries.filter(isUsable) ?? [];
		if (usable.length) languages.set(tag, [...(languages.get(tag) ?? []), ...usable]);
	}
	if (problems.length) throw new ContentError(problems);
	return languages;
}
