import type { SourceFile } from '../../story/source';
import { distance } from '../nearest';
import { keyOf, lineOf, type Entry } from './entry';
import type { PoEntry, PoFile } from './po-read';

/** A line is taken for a rewording of an old one if no more than this share of it has changed. */
const MOST_CHANGED = 0.4;
const COMPARED = 300;

const quote = (text: string): string =>
	`"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\t', '\\t')}"`;

type Kept = Pick<PoEntry, 'translation' | 'fuzzy' | 'comments' | 'previous'>;

function entryText({ context, text, notes, place }: Entry, kept?: Kept): string {
	const flags = [...(kept?.fuzzy ? ['fuzzy'] : []), ...(text.includes('{') ? ['icu-message-format'] : [])];
	return [
		...(kept?.comments ?? []).map((comment) => `# ${comment}`.trim()),
		...notes.map((note) => `#. ${note.replaceAll('\n', ' ')}`),
		// Without its line, which would change half the file at every edit.
		...(place ? [`#: ${place.replace(/:\d+$/, '')}`] : []),
		...(flags.length ? [`#, ${flags.join(', ')}`] : []),
		...(kept?.fuzzy && kept.previous ? [`#| msgid ${quote(kept.previous)}`] : []),
		`msgctxt ${quote(context)}`,
		`msgid ${quote(text)}`,
		`msgstr ${quote(kept?.translation ?? '')}`
	].join('\n');
}

function obsoleteText({ context, text, translation, comments, fuzzy }: PoEntry): string {
	const fields = [`msgctxt ${quote(context)}`, `msgid ${quote(text)}`, `msgstr ${quote(translation)}`];
	const notes = [...comments.map((comment) => `# ${comment}`.trim()), ...(fuzzy ? ['#, fuzzy'] : [])];
	return [...notes, ...fields.map((field) => `#~ ${field}`)].join('\n');
}

function headerText(language: string, before: PoFile['headers'] = []): string {
	const headers = new Map([
		['Project-Id-Version', 'Heartwood'],
		...before,
		['Language', language.replace('-', '_')],
		['MIME-Version', '1.0'],
		['Content-Type', 'text/plain; charset=UTF-8'],
		['Content-Transfer-Encoding', '8bit']
	]);
	return ['msgid ""', 'msgstr ""', ...[...headers].map(([name, value]) => quote(`${name}: ${value}\n`))].join(
		'\n'
	);
}

/** The same id with other words, or else the likest text in the same storylet or of the same kind. */
function reworded({ context, text }: Entry, spare: readonly PoEntry[]): PoEntry | undefined {
	const storylet = lineOf(context)?.[0];
	const change = (old: PoEntry): number => {
		if (storylet && old.context === context) return 0;
		const longest = Math.max(old.text.length, text.length);
		const isNear =
			lineOf(old.context)?.[0] === storylet &&
			Math.abs(old.text.length - text.length) < longest * MOST_CHANGED;
		return isNear
			? distance(old.text.slice(0, COMPARED), text.slice(0, COMPARED)) / Math.min(longest, COMPARED)
			: 1;
	};
	const [best] = spare.map((old) => ({ old, change: change(old) })).sort((a, b) => a.change - b.change);
	return best && best.change <= MOST_CHANGED ? best.old : undefined;
}

/**
 * A PO file for each sheet, with every translation that `earlier` has. One whose original has changed is marked
 * fuzzy, and one that is no longer wanted stays at the end of its file, as obsolete. `elsewhere` only fills gaps.
 */
export function writePo(
	entries: readonly Entry[],
	language: string,
	earlier: readonly PoFile[],
	elsewhere: readonly PoFile[] = []
): SourceFile[] {
	const worth = ({ translation, comments }: PoEntry): boolean => translation !== '' || comments.length > 0;
	// Those in use come last, and so win.
	const olds = earlier
		.flatMap((file) => file.entries.filter(worth))
		.sort((a, b) => Number(b.obsolete) - Number(a.obsolete));
	const byKey = new Map(olds.map((old) => [keyOf(old), old]));
	const lent = new Map(
		elsewhere
			.flatMap(({ entries }) => entries.filter((old) => old.translation && !old.obsolete))
			.map((old) => [keyOf(old), old])
	);
	const wanted = new Set(entries.map(keyOf));
	const spare = new Set(olds.filter((old) => !wanted.has(keyOf(old))));
	const moved = new Map([...spare].map((old) => [old.text, old]));
	const sheets = new Map<string, string[]>(earlier.map(({ path }) => [path, []]));
	const spareIn = new Map(
		earlier.map(({ path, entries }) => [path, entries.filter((old) => spare.has(old))])
	);
	for (const entry of entries) {
		const path = `${entry.sheet}.po`;
		const same = byKey.get(keyOf(entry)) ?? moved.get(entry.text) ?? lent.get(keyOf(entry));
		const near = same
			? undefined
			: reworded(entry, spareIn.get(path)?.filter((old) => spare.has(old) && old.translation) ?? []);
		spare.delete((same ?? near)!);
		const kept = same ?? (near && { ...near, fuzzy: true, previous: near.previous ?? near.text });
		if (!sheets.get(path)?.push(entryText(entry, kept))) sheets.set(path, [entryText(entry, kept)]);
	}
	return [...sheets].map(([path, texts]) => {
		const before = earlier.find((file) => file.path === path);
		const left = before?.entries.filter((old) => spare.has(old)).map(obsoleteText) ?? [];
		return { path, text: `${[headerText(language, before?.headers), ...texts, ...left].join('\n\n')}\n` };
	});
}
