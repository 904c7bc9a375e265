import { describe, expect, it } from 'vitest';
import { packOf, type Files } from '../../../../tests/support/packs';
import { rebuildPack } from '../check-pack';
import { data } from '../../../../tests/support/game';

const HESTER = 'hester:\n  name: Hester\n';
const FLOUR =
	'FLOUR:\n  name: flour\n  plural: flour\n  kind: food\n  weight: 1\n  value: 1\n  looks: [White.]\n';
const MILL = 'mill:\n  name: The mill\n  terrain: meadow\n  distance: [2, 3]\n  resources: {}\n  looks: []\n';
const says = (tags: string) => `=== flour ===\n${tags}\nFlour is up again.\n-> DONE\n`;

describe('a name alone', () => {
	it.each(['cast.yaml', 'data/cast.yaml', 'Data/Cast.YML', 'data/cast/mill.yaml'])(
		'in %s makes a speaker',
		(path) => {
			const pack = packOf({ [path]: HESTER, 'mill.ink': says('# on: ate\n# speaker: Hester') });
			expect(pack.problems).toEqual([]);
			expect(pack.lines).toMatchObject([{ speaker: 'hester', text: 'Flour is up again.' }]);
			expect(pack.data?.neighbours).toEqual({});
		}
	);

	it('stays at the camp if she is to be talked to, also when the pack is built again', () => {
		const pack = packOf({ 'cast.yaml': HESTER, 'mill.ink': says('# on: talk\n# speaker: Hester') });
		expect(pack.data?.neighbours.hester?.home).toBe('camp');
		expect(rebuildPack(pack.sources, data).data).toEqual(pack.data);
	});
});

it('takes a home from the cast or from neighbours.yaml alike', () => {
	const home = '  home: mill\n  stock: { FLOUR: 2 }\n';
	const world = { 'places.yaml': MILL, 'items.yaml': FLOUR };
	const one = packOf({ ...world, 'cast.yaml': HESTER + home });
	const two = packOf({ ...world, 'cast.yaml': HESTER, 'neighbours.yaml': `hester:\n${home}` });
	expect(one.data?.neighbours.hester).toMatchObject({ name: 'Hester', home: 'mill', stock: { FLOUR: 2 } });
	expect([two.data?.neighbours, two.data?.cast]).toEqual([one.data?.neighbours, one.data?.cast]);
});

it('reads an id or a word in another letter case, and a number in quotes', () => {
	const read = (cast: string, items: string) =>
		packOf({ 'cast.yaml': HESTER + cast, 'items.yaml': items }).data;
	const loose = read(
		"  home: Orchard\n  stock: { flour: '2' }\n  puppet: { hat: Cap }",
		FLOUR.replace('food', 'FOOD').replace('weight: 1', 'weight: "1"')
	);
	expect(loose?.neighbours.hester).toMatchObject({ home: 'orchard', stock: { FLOUR: 2 } });
	expect(loose).toEqual(read('  home: orchard\n  stock: { FLOUR: 2 }\n  puppet: { hat: cap }', FLOUR));
});

it.each<[string, string, string, number, string]>([
	['broken YAML', 'cast.yaml', `${HESTER}  aliases: [Hes\n`, 3, 'never closed'],
	['a name with no space before it', 'cast.yaml', 'hester:\n  name:Hester\n', 2, 'space is missing'],
	['no space between braces', 'cast.yaml', `${HESTER}  puppet: { hat:cap }\n`, 3, 'space is missing'],
	[
		'a colon in a list’s sentence',
		'items.yaml',
		FLOUR.replace('[White.]', '\n    - It says: best.'),
		8,
		'Put quotes'
	],
	['a list', 'cast.yaml', '- hester\n', 1, 'an id and a colon'],
	['an entry with nothing in it', 'cast.yaml', 'hester: Hester\n', 1, 'settings indented below'],
	['a misspelt setting', 'cast.yaml', `${HESTER}  color: red\n`, 3, '"colour"'],
	['a colour taken for a comment', 'cast.yaml', `${HESTER}  colour: #aabbcc\n`, 3, 'quotes'],
	['a colour that would fetch', 'cast.yaml', `${HESTER}  colour: url(x.png)\n`, 3, '#aabbcc'],
	['an unknown part', 'cast.yaml', `${HESTER}  puppet:\n    hat: bonet\n`, 4, '"bonnet"'],
	['a misspelt part', 'cast.yaml', `${HESTER}  puppet:\n    hatt: cap\n`, 4, '"hat"'],
	['an unknown home', 'cast.yaml', `${HESTER}  home: orchad\n`, 3, '"orchard"'],
	['an unknown fact', 'cast.yaml', `${HESTER}  present: phse = day\n`, 3, '"phase"'],
	['a condition that asks itself', 'cast.yaml', `${HESTER}  present: wants_word.hester\n`, 3, 'wants_word'],
	['a stock without end', 'cast.yaml', `${HESTER}  stock: { LANTERN: 1000000 }\n`, 3, 'limit is 99'],
	['chatter without pause', 'cast.yaml', `${HESTER}  chatterSeconds: [0.1, 1]\n`, 3, 'from 5 up'],
	['a missing picture', 'cast.yaml', `${HESTER}  picture: hester.png\n`, 3, 'no picture'],
	[
		'a picture on the web',
		'cast.yaml',
		`${HESTER}  picture: https://example.org/a.png\n`,
		3,
		'Nothing is fetched'
	],
	['a shipped id', 'cast.yaml', `${HESTER}odo:\n  name: Otto\n`, 3, 'of the game'],
	['a shipped name', 'cast.yaml', 'other:\n  name: Maud\n', 1, 'already has the name'],
	['one name twice', 'cast.yaml', `${HESTER}other:\n  name: hester\n`, 3, 'of this pack'],
	['an id in capitals', 'cast.yaml', 'Hester:\n  name: Hester\n', 1, '"hester"'],
	['a name that objects have', 'cast.yaml', 'constructor:\n  name: Con\n', 1, 'another id'],
	['a missing setting', 'items.yaml', FLOUR.replace('  kind: food\n', ''), 1, 'kind: this is missing'],
	['a word for a number', 'items.yaml', FLOUR.replace('weight: 1', 'weight: heavy'), 5, 'expected number'],
	['taking over an item', 'items.yaml', `${FLOUR}  was: [RICE]\n`, 8, 'cannot use'],
	[
		'a recipe for nothing',
		'recipes.yaml',
		'\nLOAF: { name: Loaf, skill: COOKING, needs: { WOOD: 1 } }',
		2,
		'not in items'
	],
	['a second Maud', 'cast.yaml', `${HESTER}  stock: { AXE: 1 }\n`, 3, 'only one of her'],
	['what cannot be gathered', 'places.yaml', MILL.replace('{}', '{ LANTERN: 1 }'), 5, 'can be gathered'],
	['a second ferry', 'places.yaml', `${MILL}  crossing: ferry\n`, 7, 'cannot use'],
	['a place under water', 'places.yaml', MILL.replace('meadow', 'lake'), 3, 'nobody could walk'],
	['a place on the camp', 'places.yaml', MILL.replace('[2, 3]', '[0, 0]'), 4, 'from 1 up'],
	[
		'a shipped secret',
		'places.yaml',
		`${MILL}  secrets: { tally: { level: 1, text: Hm. } }\n`,
		1,
		'the secret'
	],
	['moving a shipped neighbour', 'neighbours.yaml', 'maud:\n  home: camp\n', 1, 'cannot move'],
	['a file over the limit', 'cast.yaml', `# ${'x'.repeat(128 * 1024)}`, 1, 'limit is 128 kB']
])('refuses %s, on its line', (_, file, text, line, words) => {
	const pack = packOf({ [file]: text });
	expect(pack.problems).toEqual([{ file, line, severity: 'error', message: expect.stringContaining(words) }]);
	expect(pack.data).toBeUndefined();
});

it('warns of a sentence that a # cuts short, and plays it', () => {
	const pack = packOf({ 'items.yaml': FLOUR.replace('[White.]', '\n    - Sack #4 is split.') });
	expect(pack.problems).toMatchObject([{ file: 'items.yaml', line: 8, severity: 'warning' }]);
	expect(pack.data?.items.FLOUR?.name).toBe('flour');
});

it('reports a fault in an entry once, and not at each of its uses', () => {
	const pack = packOf({
		'cast.yaml': `${HESTER}  acts: often\n`,
		'mill.ink': says('# on: ate\n# speaker: Hester')
	});
	expect(pack.problems).toMatchObject([{ file: 'cast.yaml', line: 3 }]);
	expect(pack.files).toEqual([]);
});

it.each<[string, string]>([
	['notes.txt', 'holds ink, data files, pictures and translations'],
	['data/item.yaml', '"items.yaml"'],
	['cast.yaml.txt', '"cast.yaml"'],
	['cast.json', '"cast.yaml"'],
	['data/creatures.yaml', 'data files are'],
	['costumes.yaml', 'items.yaml'],
	['cat.gif', 'SVG, PNG, WebP or JPEG'],
	['older.zip', 'not opened']
])('says that %s is not used, and plays the rest', (file, words) => {
	const files: Files = { 'mill.ink': says('# on: ate'), [file]: '{}' };
	const pack = packOf(files);
	expect(pack.problems).toEqual([
		{ file, line: 1, severity: 'warning', message: expect.stringContaining(words) }
	]);
	expect(pack.files).toHaveLength(1);
});
