import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parse, stringify } from 'yaml';
import { data } from '../../../../tests/support/game';
import { exampleFiles, JPEG, packOf, png, WEBP, type Files } from '../../../../tests/support/packs';
import { Game } from '../../game/game';
import { joinPacks } from '../../game/packs/join-packs';
import { hereView } from '../../world/views/here';
import { mapView } from '../../world/views/map';
import { isError } from '../problems';

const RUNS = Number(process.env.FUZZ_RUNS ?? 150);
const example = exampleFiles();
const dataFiles = Object.keys(example).filter((path) => path.endsWith('.yaml'));

/** Either a refusal that can be found, or data that a game can run on and then lose. */
function expectPackOrRefusal(files: Files): boolean {
	const pack = packOf(files);
	for (const { file, line, message } of pack.problems) {
		expect(['pack', ...Object.keys(files)]).toContain(file);
		expect(line).toBeGreaterThan(0);
		expect(message).not.toBe('');
	}
	if (pack.problems.some(isError)) return false;
	expect(pack.data).toBeDefined();
	if (!dataFiles.some((path) => path in files)) return true;
	const game = Game.create({ data: joinPacks(data, [pack]).data }, { seed: 1 });
	for (const place of Object.keys(pack.data!.places)) game.command({ do: 'travel', place });
	game.advance(30);
	for (const itemId of Object.keys(pack.data!.items)) {
		game.act(({ stagehand }) => stagehand.give(itemId, 1));
		game.command({ do: 'consume', itemId });
	}
	for (const view of [hereView, mapView]) view(game.ctx);
	expect(Object.values(Game.load({ data }, game.save()).facts())).not.toContain(NaN);
	return true;
}

const splices = fc.array(
	fc.record({
		at: fc.nat(),
		cut: fc.nat(6),
		put: fc.oneof(
			fc.uint8Array({ maxLength: 4 }),
			fc
				.constantFrom(...'\n \t : - # &a *a [ { " < > </g> <!-- !!set ? <<:'.split(' '), '\n  ')
				.map((text) => Buffer.from(text))
		)
	}),
	{ minLength: 1, maxLength: 3 }
);

function damaged(paths: string[], files: Files): fc.Arbitrary<Files> {
	return fc.tuple(fc.constantFrom(...paths), splices).map(([path, edits]) => ({
		[path]: edits.reduce((bytes, { at, cut, put }) => {
			const start = at % (bytes.length + 1);
			return Buffer.concat([bytes.subarray(0, start), put, bytes.subarray(start + cut)]);
		}, Buffer.from(files[path]!))
	}));
}

/** Every object in a value, with each of its keys. */
function slotsOf(value: unknown): [holder: Record<string, unknown>, key: string][] {
	if (typeof value !== 'object' || value === null) return [];
	return Object.entries(value).flatMap(([key, child]) => [
		[value as Record<string, unknown>, key],
		...slotsOf(child)
	]);
}

const oddValues = fc.oneof(
	fc.constantFrom(
		null,
		undefined,
		0,
		-1,
		0.5,
		6,
		99,
		1e9,
		Infinity,
		NaN,
		true,
		'',
		'camp',
		'AXE',
		'__proto__',
		'constructor',
		[],
		{}
	),
	fc.jsonValue({ maxDepth: 1 })
);

const reshaped = fc
	.tuple(fc.constantFrom(...dataFiles), fc.nat(), oddValues, fc.boolean())
	.map(([path, index, odd, asKey]): Files => {
		const value = parse(Buffer.from(example[path]!).toString());
		const slots = slotsOf(value);
		const [holder, key] = slots[index % slots.length]!;
		if (asKey && typeof odd === 'string')
			Object.defineProperty(holder, odd, { value: holder[key], enumerable: true, configurable: true });
		else holder[key] = odd;
		return { [path]: stringify(value) };
	});

const pictures: Files = {
	'a.png': png(),
	'a.jpg': JPEG,
	'a.webp': WEBP,
	'a.svg': example['pictures/lamp.svg']!
};

it.each<[string, fc.Arbitrary<Files>, Files]>([
	['data files with bytes changed', damaged(dataFiles, example), example],
	['data files with values changed', reshaped, example],
	[
		'pictures with bytes changed',
		damaged(Object.keys(pictures), pictures),
		{ 'cast.yaml': 'a: { name: A, picture: a }' }
	]
])('gives a pack or a clear refusal for %s', (_, changes, rest) => {
	const verdicts = new Set<boolean>();
	fc.assert(
		fc.property(changes, (changed) => void verdicts.add(expectPackOrRefusal({ ...rest, ...changed }))),
		{ seed: 20, numRuns: RUNS }
	);
	expect(verdicts.size).toBe(2);
});
