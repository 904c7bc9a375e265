import { createHash } from 'node:crypto';
import { dataEntries, numberEntries } from '../../lib/authoring/translation/data-entries';
import { codeOf } from '../../lib/authoring/translation/pack-entries';
import { storyEntries } from '../../lib/authoring/translation/story-entries';
import type { Catalogue } from '../../lib/language/catalogue';
import { screenTexts } from '../game-entries';
import { checkShipped, shippedSources } from '../shipped-content';
import { divideTranslation, type Originals } from './divide-translation';
import { usableTranslations } from './shipped-translations';

export interface BuiltLanguages {
	/** `first` is the path of the first part, and `catalogues` have all of the screen. */
	languages: { tag: string; first: string; catalogues: Catalogue[] }[];
	/** Every part of them all, by its path from the site's root. */
	files: Map<string, string>;
}

function originalsIn(folder: string, checked: ReturnType<typeof checkShipped>): Originals {
	const { files, data } = checked;
	const texts = codeOf(shippedSources(folder).sources);
	return {
		files,
		screen: screenTexts(),
		story: storyEntries(checked, data, texts),
		data: [...dataEntries(data), ...numberEntries(data)]
	};
}

/** A content folder's translations as the site holds them. Each has a folder, by which the service worker knows its files. */
export function buildLanguages(folder: string, checked = () => checkShipped(folder)): BuiltLanguages {
	const files = new Map<string, string>();
	let originals: Originals | undefined;
	const languages = [...usableTranslations(folder)].map(([tag, translated]) => {
		const home = `_app/immutable/languages/${tag}/`;
		const publish = (kind: string, part: unknown): string => {
			const text = JSON.stringify(part);
			const name = `${kind}.${createHash('sha256').update(text).digest('hex').slice(0, 10)}.json`;
			files.set(home + name, text);
			return name;
		};
		const first = divideTranslation(translated, (originals ??= originalsIn(folder, checked())), publish);
		const rest: Catalogue = JSON.parse(files.get(home + first.rest)!);
		return { tag, first: home + publish('first', first), catalogues: [first.catalogue, rest] };
	});
	return { languages, files };
}
