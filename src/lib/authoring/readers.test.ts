import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { Compiler } from 'inkjs/full';
import { describe, expect, test } from 'vitest';
import { data } from '../../../tests/support/game';
import type { StoryHost } from '../story/functions';
import { Library } from '../story/library';
import { startProgress, StoryError } from '../story/progress';
import { checkStories } from './check';
import { joinKnown } from './known';
import { openPack } from './pack';
import { isError } from './problems';

/** For a longer search: FUZZ_RUNS=20000 FUZZ_SEED=7 npx vitest run readers */
const FUZZ = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 150) };

const open = (path: string, bytes: Uint8Array) =>
	openPack(path, [{ path, size: bytes.length, read: () => bytes }]);
const zipOf = (files: Record<string, string>, level: 0 | 6 = 6) =>
	Buffer.from(
		zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])), {
			level,
			mtime: '2020-01-01'
		})
	);

const STORY = `VAR n = 0\nLIST pot = cold, (hot)\n# title: All
- (top) {~One|Two} <i>{pot}</i> {twice(n)}. # mood: sly
<- side
+ {n < 3} Again[.] now.\n~ bump(n)\n-> inner -> top\n* [Stop] -> END
== side\n* [Aside] -> END\n== inner\n= part\nIn <>\n->->
== function twice(x)\n~ return x * 2.0\n== function bump(ref x)\n~ x++`;
const COMPILED = new Compiler(STORY).Compile().ToJson() as string;

describe('a zip', () => {
	/** fflate writes only UTF-8, so the name's bytes are put in the place of a stand-in. */
	function withRawName(hex: string, main: string) {
		const name = Buffer.from(hex, 'hex');
		const standIn = '@'.repeat(name.length);
		const zip = zipOf({ 'main.ink': main, [`${standIn}.ink`]: '== pond\nFull.\n-> END' }, 0);
		for (let at; (at = zip.indexOf(standIn)) >= 0;) name.copy(zip, at);
		return open('p.zip', zip);
	}

	test.each([
		['café', 437, '63616682'],
		['søø', 850, '739b9b'],
		['łódź', 852, '88a264ab'],
		['пруд', 866, 'afe0e3a4'],
		['表紙', 932, '955c8e86'],
		['池塘', 936, 'b3d8ccc1'],
		['연못', 949, 'bfacb8f8'],
		['café', 1252, '636166e9']
	])('can include %s, named in code page %i', (name, _, hex) => {
		const { sources } = withRawName(hex, `INCLUDE ${name}.ink\n-> pond`);
		expect(sources.map(({ path }) => path)).toContain(`p.zip/${name}.ink`);
		expect(checkStories(sources, data, joinKnown()).problems).toEqual([]);
	});

	test('has a name that nothing includes read in the letters of its text', () => {
		expect(withRawName('afe0e3a4', 'Утром подул ветер.').sources.map(({ path }) => path)).toContain(
			'p.zip/пруд.ink'
		);
	});

	test('is refused when one letter of a file has changed', () => {
		const zip = zipOf({ 'a.ink': 'The pond was full.' }, 0);
		zip.write('d', zip.indexOf('full'));
		expect(open('p.zip', zip)).toMatchObject({
			sources: [],
			problems: [{ message: expect.stringContaining('"a.ink" does not match its checksum') }]
		});
	});

	test.each([
		['locked with a password', 8, 1],
		['packed by a method', 10, 14]
	])('says that it is %s', (cause, field, value) => {
		const zip = zipOf({ 'a.ink': 'Hush.' });
		zip.writeUInt16LE(value, zip.indexOf('PK\x01\x02') + field);
		expect(open('p.zip', zip).problems[0]?.message).toContain(cause);
	});

	test('of Inky’s export for the web gives the story, and none of the scripts around it', () => {
		const zip = zipOf({
			'ink.js': '!function(){t["inkVersion"]}',
			'main.js': 'go()',
			'Pond.js': `var storyContent = ${COMPILED};`
		});
		expect(open('p.zip', zip).sources.map(({ path }) => path)).toEqual(['p.zip/Pond.js']);
	});

	test('with a story and its compiled copy gives the source, and says so', () => {
		expect(open('p.zip', zipOf({ 'pond.ink': STORY, 'pond.json': COMPILED }))).toMatchObject({
			sources: [{ path: 'p.zip/pond.ink' }],
			problems: [{ file: 'p.zip/pond.json', severity: 'warning' }]
		});
	});

	test('however it is damaged, gives the very same stories or a refusal', () => {
		const files = { 'a/main.ink': STORY, 'a/café.ink': 'Tea.' };
		const damage = fc.record({
			level: fc.constantFrom(0 as const, 6 as const),
			changes: fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(255), fc.constantFrom(0, 255))), { maxLength: 4 }),
			cut: fc.oneof({ weight: 4, arbitrary: fc.constant(0) }, { weight: 1, arbitrary: fc.nat(600) })
		});
		const property = fc.property(damage, ({ level, changes, cut }) => {
			const zip = zipOf(files, level);
			for (const [at, byte] of changes) zip[at % zip.length] = byte;
			const { sources, problems } = open('p.zip', zip.subarray(0, Math.max(0, zip.length - cut)));
			if (problems.some(isError))
				for (const { message } of problems) expect(message).toMatch(/zip|too large/);
			else expect(Object.fromEntries(sources.map(({ path, text }) => [path.slice(6), text]))).toEqual(files);
		});
		fc.assert(property, FUZZ);
	});
});

describe('compiled ink', () => {
	const host: StoryHost = { ask: () => undefined, apply: () => {} };

	/** Every place in a JSON value that holds another. */
	const slotsOf = (holder: unknown): [Record<string, unknown>, string][] =>
		Object.entries(typeof holder === 'object' ? (holder ?? {}) : {}).flatMap(([key, value]) => [
			[holder as Record<string, unknown>, key] as [Record<string, unknown>, string],
			...slotsOf(value)
		]);

	/** A refusal that names its cause, or a story that plays to an end or to a fault of its own. */
	function readAndPlay(text: string) {
		const opened = open('a.ink.json', strToU8(text));
		const { files, problems } = checkStories(opened.sources, data, joinKnown());
		if (files.length === 0) expect([...opened.problems, ...problems].filter(isError)).not.toEqual([]);
		const library = new Library(files);
		for (const storylet of library.storylets) {
			const progress = startProgress(storylet, 1);
			try {
				for (let beat; progress.beats < 12 && (beat = library.next(progress, host)).kind !== 'end';) {
					if (beat.kind === 'choices') library.choose(progress, host, beat.options.length - 2 > 0 ? 1 : 0);
				}
			} catch (error) {
				expect(error).toBeInstanceOf(StoryError);
			}
		}
	}

	test('with any part replaced gives a story or a refusal', () => {
		const ownParts = slotsOf(JSON.parse(COMPILED)).map(([holder, key]) => JSON.stringify(holder[key]));
		const part = fc.oneof(
			fc.constantFrom(...ownParts),
			fc.json({ maxDepth: 2 }),
			fc.constantFrom('2e9', '-1', '"thread"', '"seq"')
		);
		const property = fc.property(
			fc.array(fc.tuple(fc.nat(), part), { minLength: 1, maxLength: 3 }),
			(changes) => {
				const story = JSON.parse(COMPILED);
				for (const [at, json] of changes) {
					const slots = slotsOf(story);
					const [holder, key] = slots[at % slots.length];
					holder[key] = JSON.parse(json);
				}
				readAndPlay(JSON.stringify(story));
			}
		);
		fc.assert(property, FUZZ);
	});

	test('with any stretch of its text replaced gives a story or a refusal', () => {
		const property = fc.property(
			fc.nat(COMPILED.length),
			fc.nat(40),
			fc.string({ maxLength: 4 }),
			(at, length, text) => readAndPlay(COMPILED.slice(0, at) + text + COMPILED.slice(at + length))
		);
		fc.assert(property, FUZZ);
	});
});
