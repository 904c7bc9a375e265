import { expect, it } from 'vitest';
import { data } from '../../../tests/support/game';
import { storyEntries } from '../../lib/authoring/translation/story-entries';
import { distinct, type Entry } from '../../lib/authoring/translation/entry';
import { vocabularyOf } from '../../lib/game/vocabulary';
import type { Catalogue } from '../../lib/language/catalogue';
import { compileStories } from '../../lib/story/compile';
import { divideTranslation } from './divide-translation';

const texts = {
	'content/a/start.ink': '=== start ===\n# on: game.started\nIt begins.',
	'content/b/owl.ink': '=== owl ===\n# on: tale\n# title: Night\nAn owl.',
	'content/c/bat.ink': '=== bat ===\n# on: tale\n# title: Night\nA bat.'
};
const entry = (sheet: string, context: string, text: string, path = ''): Entry => ({
	sheet,
	context,
	text,
	notes: [path]
});

it('puts each text where it is first needed, though the PO files have it once', () => {
	const sources = Object.entries(texts).map(([path, text]) => ({ path, text }));
	const compiled = compileStories(sources, vocabularyOf(data));
	const story = storyEntries(compiled, data, texts);
	const tables = [
		entry('data/threads', 'data', 'log', 'threads.a.title'),
		entry('data/threads', 'data', 'A thread', 'threads.b.title'),
		entry('data/items', 'data', 'log', 'items.WOOD.name')
	];
	const screen = [
		{ ...entry('screen', 'screen', 'Skip'), place: 'src/lib/ui/house/House.svelte' },
		{ ...entry('screen', 'screen:verb', 'Skip'), place: 'src/lib/ui/panels/map/MapPanel.svelte' }
	];
	const translated = distinct([...screen, ...tables, ...story]).map((one) => ({
		...{ ...one, translation: one.text.toUpperCase(), fuzzy: false, obsolete: false },
		...{ comments: [], previous: '', line: 1, translationLine: 1 }
	}));
	const parts: Catalogue[] = [];
	const { catalogue, rest, twins } = divideTranslation(
		translated,
		{ files: compiled.files, screen, story, data: tables },
		(_, part) => String(parts.push(part) - 1)
	);
	const held = ({ texts, lines }: Catalogue) =>
		[texts, ...Object.values(lines)].flatMap(Object.values).sort();
	expect(held(catalogue)).toEqual(['IT BEGINS.', 'LOG', 'SKIP']);
	expect(held(parts[+rest]!)).toEqual(['A THREAD', 'NIGHT', 'SKIP']);
	expect(Object.keys(twins).filter((need) => need.startsWith('on '))).toEqual([]);
	expect(held(parts[+twins['ink owl']!]!)).toEqual(['AN OWL.']);
	expect(held(parts[+twins['ink bat']!]!)).toEqual(['A BAT.']);
});
