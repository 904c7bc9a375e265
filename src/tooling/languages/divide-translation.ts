import { catalogueOf } from '../../lib/authoring/translation/compile';
import { keyOf, lineOf, SCREEN, TRACED, type Entry } from '../../lib/authoring/translation/entry';
import type { PoEntry } from '../../lib/authoring/translation/po-read';
import type { Catalogue } from '../../lib/language/catalogue';
import type { FirstPart } from '../../lib/runtime/language/protocol';
import type { StoryFile, Storylet } from '../../lib/story/storylet';
import { playTitle, titleOf } from '../../lib/story/titles';
import { divideStory, openingOf, type Volume } from '../../lib/story/volumes';
import { isDataShownAtOnce, isSourceShownAtOnce } from './at-once';

/** The game's English. A text is listed wherever it stands, though the PO files have it only once. */
export interface Originals {
	files: readonly StoryFile[];
	screen: readonly Entry[];
	story: readonly Entry[];
	data: readonly Entry[];
}

type Original = Pick<Entry, 'context' | 'text'>;

const keyIn = (entry: Original): string =>
	lineOf(entry.context) || entry.context.startsWith(`${SCREEN}:`) ? keyOf(entry) : entry.text;
const fileOf = ({ place = '' }: Entry): string => place.replace(/:\d+$/, '');

function titlesOf(storylets: readonly Storylet[]): Original[] {
	return storylets
		.flatMap((storylet) => {
			const { scene } = storylet;
			return [
				titleOf(storylet),
				...(scene ? [playTitle(scene.play), ...scene.roles.map(({ name }) => name)] : [])
			];
		})
		.map((text) => ({ context: 'title', text }));
}

/** Divides a translation as the story is divided. `publish` puts a part where it can be fetched, and gives its name. */
export function divideTranslation(
	translated: readonly PoEntry[],
	{ files, screen, story, data }: Originals,
	publish: (kind: 'rest' | 'twin', catalogue: Catalogue) => string
): FirstPart {
	const known = new Map(translated.map((entry) => [keyIn(entry), entry]));
	const placed = new Set<string>();
	const pick = (originals: readonly Original[]): PoEntry[] =>
		originals.flatMap((original) => {
			const entry = known.get(keyIn(original));
			placed.add(keyIn(original));
			// Any one use of a text may be the one in which it has to be traced.
			return entry
				? { ...entry, context: TRACED.includes(original.context) ? original.context : entry.context }
				: [];
		});
	const inFiles = new Map<string, Entry[]>(files.map(({ path }) => [path, []]));
	for (const entry of story) inFiles.get(fileOf(entry))?.push(entry);
	const textsIn = (volume: Volume): Entry[] =>
		volume.files.flatMap(({ path, ink }) => (ink && inFiles.get(path)) || []);
	const opening = openingOf(files);

	const twins: FirstPart['twins'] = {};
	divideStory(files, (volume) => {
		const twin = pick(textsIn(volume).filter(({ context }) => context !== 'title'));
		if (twin.length) twins[volume.meets[0]!] = publish('twin', catalogueOf(twin));
		return '';
	});
	const first = [
		...pick(screen.filter((entry) => isSourceShownAtOnce(fileOf(entry)))),
		...pick(data.filter(({ notes: [path = ''] }) => isDataShownAtOnce(path))),
		...pick([
			...titlesOf(opening.files.flatMap(({ storylets }) => Object.values(storylets))),
			...textsIn(opening)
		])
	];
	const isFirst = new Set(first.map(keyIn));
	const rest = [
		// What one file remembers, another may print.
		...pick([
			...screen,
			...data,
			...story.filter(({ context }) => context === 'value' || context === 'title')
		]),
		// A menu shows a title before its ink has come.
		...pick(titlesOf(files.flatMap(({ storylets }) => storylets))),
		...translated.filter((entry) => !placed.has(keyIn(entry)))
	].filter((entry) => !isFirst.has(keyIn(entry)));
	return { catalogue: compact(catalogueOf(first)), rest: publish('rest', compact(catalogueOf(rest))), twins };
}

function compact(catalogue: Catalogue): Catalogue {
	return { ...catalogue, patterns: [...new Set(catalogue.patterns)] };
}
