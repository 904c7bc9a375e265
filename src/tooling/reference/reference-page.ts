import { CATALOGUE, type Listing } from '../../lib/authoring/catalogue';
import { Names } from '../../lib/authoring/names';
import type { GameData } from '../../lib/game/context';
import { events } from '../../lib/game/catalogue';
import type { Table } from '../../lib/kernel/values';
import { code, page, table } from './markdown';

const TABLES: Table[] = [
	'cast',
	'items',
	'recipes',
	'buildings',
	'places',
	'terrains',
	'creatures',
	'skills',
	'abilities',
	'classes',
	'effects',
	'states',
	'trees',
	'ornaments',
	'visitors',
	'productions'
];

function listing(heads: [name: string, detail: string], entries: readonly Listing[]): string {
	return table(
		[heads[0], 'Meaning', heads[1]],
		entries.map(({ name, about, detail }) => [code(name), about, detail])
	);
}

export function referencePage(data: GameData): string {
	const names = new Names(data);
	const list = (words: string[]): string => words.map(code).join(', ');
	const quiet = Object.entries(events).filter(([, { quiet }]) => quiet);
	return page("Writers' reference", [
		'Every name that a story file can use. The [guide](writing.md) shows how.',
		'[Tags](#tags) · [Functions](#functions) · [Events](#events) · [Facts](#facts) · [Ids](#ids)',
		'## Tags',
		"Straight under a knot's heading:",
		listing(['Tag', 'Value'], CATALOGUE.headTags),
		'At the end of a line:',
		listing(['Tag', 'Value'], CATALOGUE.lineTags),
		'## Functions',
		listing(['Function', 'Arguments'], CATALOGUE.functions),
		`${code('change')} takes ${list(names.meters)}.`,
		'## Events',
		'What `# on:` can name. The occasions come first, which are offered and not emitted. A field can be used in `# when:` and as a variable, and there hides a fact of the same name.',
		listing(['Event', 'Fields'], CATALOGUE.events),
		'These appear in `run --json` and `playtest --transcript`, but no storylet can answer them:',
		table(
			['Event', 'Meaning', 'Fields'],
			quiet.map(([name, { about, fields = {} }]) => [code(name), about, list(Object.keys(fields))])
		),
		'## Facts',
		'Any fact can be used in `# when:` or read with `fact("…")`; one without a dot is also an ink variable. An **event key** is an event (`ate`), or an event and the value of one of its id or word fields other than `from` (`ate.BERRY`, `work.finished.chop`, `form.changed.goose`).',
		listing(['Fact', 'Value'], CATALOGUE.facts),
		'## Ids',
		table(
			['Table', 'Ids'],
			TABLES.map((name) => [name, list(names.idsOf(name))])
		)
	]);
}
