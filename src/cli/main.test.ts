import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { print } from './output';
import { heartwood as program } from './program';

// Progress is written by the clock, so it would come and go with the machine's speed.
vi.mock('./output', async (original) => ({
	...(await original<object>()),
	print: vi.fn(),
	progress: vi.fn()
}));

const folder = mkdtempSync(join(tmpdir(), 'heartwood-'));
afterAll(() => rmSync(folder, { recursive: true }));

const guide = readFileSync('docs/writing.md', 'utf8').replaceAll('\r\n', '\n');
const examples = [...guide.matchAll(/```ink (\S+)\n([^]*?)```/g)];
mkdirSync(join(folder, 'guide'));
for (const [, name, text] of examples) writeFileSync(join(folder, 'guide', name!), text!);
writeFileSync(join(folder, 'guide/scenario.yaml'), /```yaml\n([^]*?)```/.exec(guide)![1]!);

const inFolder = (path: string) => join(folder, path);

/** Runs the command line in this process, which saves loading the game for each test. */
async function heartwood(...args: string[]) {
	const written = { stdout: '', stderr: '' };
	const note = (text: unknown) => Boolean((written.stderr += `${text}\n`));
	vi.mocked(print).mockImplementation((text) => void (written.stdout += `${text}\n`));
	const spies = [
		vi.spyOn(console, 'error').mockImplementation(note),
		vi.spyOn(process.stderr, 'write').mockImplementation(note)
	];
	const status = await program(args).finally(() => spies.forEach((spy) => spy.mockRestore()));
	return { status, ...written };
}

const jsonLines = (text: string) =>
	text
		.trim()
		.split('\n')
		.map((line) => JSON.parse(line));

describe('the command line', () => {
	it("finds no problem in any of the guide's examples", async () => {
		const files = examples.map(([, name]) => inFolder(`guide/${name}`));
		const { status, stdout } = await heartwood('check', ...files, '--json');
		expect(examples).toHaveLength(guide.split('```ink').length - 1);
		expect(JSON.parse(stdout)).toMatchObject({ problems: [], storylets: 9 });
		expect(status).toBe(0);
	});

	it('plays the example pack through, with its own people and things', async () => {
		const { status, stdout } = await heartwood('run', resolve('examples/lamplighter.yaml'), '--json');
		const events = jsonLines(stdout);
		expect(events.filter(({ type }) => type === 'rejected')).toEqual([]);
		expect(events.filter(({ type }) => type === 'performance.finished')).toHaveLength(2);
		expect(events).toContainEqual(expect.objectContaining({ speaker: 'Mr Gudgeon' }));
		expect(status).toBe(0);
	});

	it('says where two packs give one id different meanings', async () => {
		for (const name of ['Hester', 'Hetty']) {
			mkdirSync(inFolder(name));
			writeFileSync(inFolder(`${name}/cast.yaml`), `hester:\n  name: ${name}\n`);
		}
		const { status, stdout } = await heartwood('check', inFolder('Hester'), inFolder('Hetty'));
		expect(stdout).toMatch(
			/Hetty\/cast\.yaml:1: error: "hester" is already in the cast of the pack “.*Hester”/
		);
		expect(status).toBe(1);
	});

	it("plays the guide's scenario", async () => {
		const { status, stdout } = await heartwood('run', inFolder('guide/scenario.yaml'), '--json');
		expect(jsonLines(stdout)).toContainEqual(
			expect.objectContaining({ type: 'speech', speaker: 'Maud', storylet: 'talk.as_promised' })
		);
		expect(status).toBe(0);
	});

	it('offers a pack that is too large for a link as a file, which opens as the pack did', async () => {
		const noise = (index: number) => createHash('sha256').update(String(index)).digest('hex');
		const notes = Array.from({ length: 1000 }, (_, index) => `// ${noise(index)}\n`).join('');
		writeFileSync(inFolder('large.ink'), `${notes}=== owl ===\n# on: drank\nAn owl.\n`);
		expect(await heartwood('share', inFolder('large.ink'))).toMatchObject({
			status: 1,
			stdout: '',
			stderr: expect.stringMatching(/too large for a link.*--zip "large.zip"/)
		});
		expect((await heartwood('share', inFolder('large.ink'), '--zip', inFolder('large.zip'))).status).toBe(0);
		expect(jsonLines((await heartwood('lines', inFolder('large.zip'))).stdout)).toMatchObject([
			{ text: 'An owl.' }
		]);
		expect((await heartwood('share', inFolder('large.ink'), '--zip', inFolder('large.zip'))).status).toBe(2);
	});

	it('shares no pack that has a fault, and needs a whole address', async () => {
		writeFileSync(inFolder('faulty.ink'), '=== owl ===\n# on: drank\n-> nowhere\n');
		expect(await heartwood('share', inFolder('faulty.ink'))).toMatchObject({ status: 1, stdout: '' });
		expect((await heartwood('share', inFolder('guide/first.ink'), '--base', 'example.org')).status).toBe(2);
	});

	it('lists lines', async () => {
		expect(jsonLines((await heartwood('lines', inFolder('guide/first.ink'))).stdout)).toEqual([
			{
				id: expect.any(String),
				storylet: 'first.owl',
				speaker: 'Maud',
				text: expect.stringMatching(/^There's an owl/)
			}
		]);
	});

	it('exits with 1 for a fault, and keeps INCLUDE inside the pack', async () => {
		mkdirSync(inFolder('den'));
		writeFileSync(inFolder('den/thief.ink'), 'INCLUDE ../guide/first.ink\nHello.');
		expect(await heartwood('check', inFolder('den/thief.ink'))).toMatchObject({
			status: 1,
			stdout: expect.stringContaining('thief.ink:1: error')
		});
	});

	it('finds what a loose file includes from its own folder, and nothing else that lies there', async () => {
		mkdirSync(inFolder('pond/parts'), { recursive: true });
		writeFileSync(inFolder('pond/main.ink'), 'INCLUDE Parts\\one.ink\n-> pond');
		writeFileSync(inFolder('pond/parts/one.ink'), 'INCLUDE two.ink');
		writeFileSync(inFolder('pond/parts/two.ink'), '=== pond ===\nThe pond was full.');
		writeFileSync(inFolder('pond/broken.ink'), '-> nowhere');
		const { stdout } = await heartwood('check', inFolder('pond/main.ink'), '--json');
		expect(JSON.parse(stdout)).toEqual({ problems: [], storylets: 1, lines: 1, words: 4 });
	});

	it('lists options among the lines only when asked', async () => {
		writeFileSync(inFolder('tea.ink'), 'Tea?\n* Only[ if hot.] then. # mood: sly\n* -> END\n- She poured.');
		const listed = async (...flags: string[]) =>
			jsonLines((await heartwood('lines', inFolder('tea.ink'), ...flags)).stdout).map(({ text, choice }) =>
				choice ? `* ${text}` : text
			);
		expect(await listed()).toEqual(['Tea?', 'Only then.', 'She poured.']);
		expect(await listed('--choices')).toEqual(['Tea?', '* Only if hot.', 'Only then.', 'She poured.']);
	});

	it("begins a playtest's report with the pack's unheard branches and orphans", async () => {
		const lines = [
			'=== k ===',
			'# on: work.started',
			'# priority: urgent',
			'# once',
			'Pick.',
			'* [Left] Left road.'
		];
		writeFileSync(
			inFolder('road.ink'),
			[...lines, '* [Right] Right road.', '=== lost ===', 'Nobody.'].join('\n')
		);
		const { stdout } = await heartwood('playtest', '--minutes', '5', '--pack', inFolder('road.ink'));
		expect(stdout).toMatch(
			/^Of the packs' 4 lines, 2 heard. Never heard:\n.*road.ink:7: Right road. \[road.k]\n.*road.ink:9: Nobody. \[nothing leads here]\n\n/
		);
	});

	it('exits with 1 for a failed expectation', async () => {
		writeFileSync(join(folder, 'dead.json'), '{"core": false, "steps": [{"expect": "dead"}]}');
		expect(await heartwood('run', inFolder('dead.json'))).toMatchObject({
			status: 1,
			stderr: expect.stringContaining('dead.json:1')
		});
	});

	it('says how to run a story file', async () => {
		expect(await heartwood('run', inFolder('guide/first.ink'))).toMatchObject({
			status: 2,
			stderr: expect.stringContaining('under "packs:"')
		});
	});

	it('exits with 1 when a story fails as it plays', async () => {
		writeFileSync(inFolder('loop.ink'), '=== a ===\n# on: ate\n-> a');
		writeFileSync(inFolder('loop.yaml'), 'core: false\npacks: [loop.ink]\nsteps: [{ play: loop.a }]');
		expect(await heartwood('run', inFolder('loop.yaml'), '--json')).toMatchObject({
			status: 1,
			stdout: expect.stringContaining('content.error')
		});
	});

	it('runs as a program from another folder, with its results and its faults apart', () => {
		writeFileSync(inFolder('both.yaml'), 'core: false\nsteps: [{ do: drink }, { expect: dead }]');
		const script = [
			'--import',
			pathToFileURL(resolve('node_modules/tsx/dist/loader.mjs')).href,
			resolve('src/cli/main.ts')
		];
		const { status, stdout, stderr } = spawnSync(
			process.execPath,
			[...script, 'run', 'both.yaml', '--json'],
			{
				cwd: folder,
				encoding: 'utf8'
			}
		);
		expect([status, jsonLines(stdout)]).toEqual([1, [{ t: 0, type: 'drank' }]]);
		expect(stderr).toContain('both.yaml:2: error');
	});

	it.each([
		['check', 'missing.ink'],
		['playtest', '--minutes', 'many']
	])('exits with 2 for %s %s', async (...args) => {
		expect(await heartwood(...args)).toMatchObject({ status: 2, stdout: '' });
	});
});

describe('the theatre’s page', () => {
	it('has examples without a problem, and a scenario that plays its scene', async () => {
		const page = readFileSync('docs/theatre.md', 'utf8').replaceAll('\r\n', '\n');
		mkdirSync(inFolder('theatre'));
		for (const [, name = 'scenario.yaml', text] of page.matchAll(/```(?:ink (\S+)|yaml)\n([^]*?)```/g))
			writeFileSync(inFolder(`theatre/${name}`), text!);
		const inks = ['doormat', 'late_post', 'cue'].map((name) => inFolder(`theatre/${name}.ink`));
		const checked = await heartwood('check', ...inks, '--json');
		expect(JSON.parse(checked.stdout)).toMatchObject({ problems: [], storylets: 5 });
		expect(await heartwood('run', inFolder('theatre/scenario.yaml'))).toMatchObject({
			status: 0,
			stdout: expect.stringContaining("Sorter: Don't just stand there.")
		});
	});
});

describe('the real calendar', () => {
	const EXPORT = 'tests/saves/released/ending-book.json';

	async function visitsOf(...args: string[]): Promise<{ at: string; seconds: number; ended: boolean }[]> {
		const { status, stdout } = await heartwood('playtest', '--json', ...args);
		expect(status).toBe(0);
		return JSON.parse(stdout).games[0].visits;
	}

	it('gives a bot one visit a day from --start, each of --visit minutes and what is then being said', async () => {
		const visits = await visitsOf('--days', '3', '--visit', '1', '--start', '2028-02-28T20:30');
		// A real day turns at 04:00.
		const days = visits.map(({ at }) =>
			new Date(Date.parse(`${at}Z`) - 4 * 3_600_000).toISOString().slice(0, 10)
		);
		expect([visits[0]?.at, ...days]).toEqual(['2028-02-28T20:30', '2028-02-28', '2028-02-29', '2028-03-01']);
		for (const { seconds } of visits) expect(seconds).toSatisfy((length) => length >= 55 && length < 240);
	});

	it('plays on from an export, and reports on the visits', async () => {
		const { status, stdout } = await heartwood('playtest', '--from', EXPORT, '--days', '2', '--visit', '2');
		expect(stdout).toContain('story bot, seed 1, 2 visits of 2 minutes');
		expect(stdout).toContain('The main story ended: by visit 1');
		expect(stdout).toMatch(/First hearings in each ten visits: [\d.]+ % of \d+\n/);
		expect(status).toBe(0);
	});

	it.each([
		[['--days', '0'], 'whole number from 1'],
		[['--days', '2', '--minutes', '5'], 'cannot be used with'],
		[['--visit', '5'], '--visit needs --days'],
		[['--every', '7'], '--every needs --days'],
		[['--days', '2', '--every', '0.01'], '0.1 or more'],
		[['--days', '2', '--start', '2027-02-29'], 'a real date'],
		[['--from', 'missing.json'], 'missing.json'],
		[['--from', 'package.json'], '"package.json" cannot be played']
	])('refuses playtest %j', async (args, cause) => {
		expect(await heartwood('playtest', ...args)).toMatchObject({
			status: 2,
			stdout: '',
			stderr: expect.stringContaining(cause)
		});
	});

	it('begins a scenario at its `now`, which time away moves on', async () => {
		const steps = [
			{ expect: 'real.weekday = saturday, real.hour = 8, real.season = spring, days_known = 0' },
			{ away: 2 * 86_400 + 3600 },
			{ expect: 'real.weekday = monday, real.hour = 9, real.day = 22, days_known = 2, days_visited = 2' }
		];
		writeFileSync(inFolder('now.json'), JSON.stringify({ now: '2027-03-20T08:30', core: false, steps }));
		expect(await heartwood('run', inFolder('now.json'))).toMatchObject({ status: 0, stderr: '' });
	});

	it.each(['2027-02-30', '2027-03-20T25:00', 'tomorrow'])('refuses the `now` %s', async (now) => {
		writeFileSync(inFolder('never.yaml'), `core: false\nnow: ${now}\nsteps: []`);
		expect(await heartwood('run', inFolder('never.yaml'))).toMatchObject({
			status: 2,
			stderr: expect.stringMatching(/never\.yaml:2.*a real date/)
		});
	});
});

it('translates a pack: strings, check, lines and run', async () => {
	const [pack, po] = [inFolder('hen'), inFolder('hen/translations/fr.po')];
	mkdirSync(pack);
	writeFileSync(join(pack, 'hen.ink'), '=== hen ===\n# on: talk\nAn egg.\n* [Take it.]\n- Warm.\n');
	const strings = () => heartwood('strings', pack, '--language', 'fr', '--out', join(pack, 'translations'));
	expect((await strings()).stdout).toContain('0 of 3 texts');
	const french = (text: string, english: string, into: string) =>
		text.replace(`"${english}"\nmsgstr ""`, `"${english}"\nmsgstr "${into}"`);
	writeFileSync(
		po,
		french(french(readFileSync(po, 'utf8'), 'An egg.', 'Un œuf.'), 'Take it.', 'Le prendre.')
	);
	// Poedit leaves one of these beside each file.
	writeFileSync(po.replace(/po$/, 'mo'), Buffer.from([0xde, 0x12, 0x04, 0x95, 0]));
	await strings();
	expect(JSON.parse((await heartwood('check', pack, '--json')).stdout)).toMatchObject({
		problems: [],
		translations: [{ language: 'fr', translated: 2, total: 3, stale: 0 }]
	});
	const listed = async (...more: string[]) => jsonLines((await heartwood('lines', pack, ...more)).stdout);
	const [english, translated] = [await listed(), await listed('--language', 'fr-CA')];
	expect(translated).toEqual([{ ...english[0], text: 'Un œuf.' }, english[1]]);
	writeFileSync(inFolder('hen.yaml'), 'packs: [hen]\ncore: false\nlanguage: fr\nsteps:\n  - play: hen.hen\n');
	expect((await heartwood('run', inFolder('hen.yaml'))).stdout).toMatch(
		/Un œuf[^]*\(0\) Le prendre[^]*> Le prendre[^]*Warm/
	);

	writeFileSync(po, 'msgid "cut');
	expect(await strings()).toMatchObject({ status: 1, stderr: expect.stringContaining('fr.po:1') });
	expect(readFileSync(po, 'utf8')).toBe('msgid "cut');
	expect((await heartwood('strings', pack, '--language', 'French', '--out', pack)).status).toBe(2);
});
