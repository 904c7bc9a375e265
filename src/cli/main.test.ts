import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { print } from './output';
import { heartwood as program } from './program';

vi.mock('./output', async (original) => ({ ...(await original<object>()), print: vi.fn() }));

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
		const { status, stdout } = await heartwood('check', inFolder('guide'), '--json');
		expect(examples).toHaveLength(guide.split('```ink').length - 1);
		expect(JSON.parse(stdout)).toMatchObject({ problems: [], storylets: 10 });
		expect(status).toBe(0);
	});

	it("plays the guide's scenario", async () => {
		const { status, stdout } = await heartwood('run', inFolder('guide/scenario.yaml'), '--json');
		expect(jsonLines(stdout)).toContainEqual(
			expect.objectContaining({ type: 'speech', speaker: 'Maud', storylet: 'talk.as_promised' })
		);
		expect(status).toBe(0);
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
