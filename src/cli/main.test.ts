import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'heartwood-'));
afterAll(() => rmSync(folder, { recursive: true }));

const guide = readFileSync('docs/writing.md', 'utf8').replaceAll('\r\n', '\n');
const examples = [...guide.matchAll(/```ink (\S+)\n([^]*?)```/g)];
mkdirSync(join(folder, 'guide'));
for (const [, name, text] of examples) writeFileSync(join(folder, 'guide', name!), text!);
writeFileSync(join(folder, 'guide/scenario.yaml'), /```yaml\n([^]*?)```/.exec(guide)![1]!);

/** Runs the command line from another folder, as an installed copy is. */
function heartwood(...args: string[]) {
	const script = [resolve('node_modules/tsx/dist/cli.mjs'), resolve('src/cli/main.ts')];
	return spawnSync(process.execPath, [...script, ...args], { cwd: folder, encoding: 'utf8' });
}

const jsonLines = (text: string) =>
	text
		.trim()
		.split('\n')
		.map((line) => JSON.parse(line));

describe('the command line', () => {
	it("finds no problem in any of the guide's examples", () => {
		const { status, stdout } = heartwood('check', 'guide', '--json');
		expect(examples).toHaveLength(guide.split('```ink').length - 1);
		expect(JSON.parse(stdout)).toMatchObject({ problems: [], storylets: 10 });
		expect(status).toBe(0);
	});

	it("plays the guide's scenario", () => {
		const { status, stdout } = heartwood('run', 'guide/scenario.yaml', '--json');
		expect(jsonLines(stdout)).toContainEqual(
			expect.objectContaining({ type: 'speech', speaker: 'Maud', storylet: 'talk.as_promised' })
		);
		expect(status).toBe(0);
	});

	it('lists lines', () => {
		expect(jsonLines(heartwood('lines', 'guide/first.ink').stdout)).toEqual([
			{
				id: expect.any(String),
				storylet: 'first.owl',
				speaker: 'Maud',
				text: expect.stringMatching(/^There's an owl/)
			}
		]);
	});

	it('exits with 1 for a fault, and keeps INCLUDE inside the pack', () => {
		writeFileSync(join(folder, 'thief.ink'), 'INCLUDE guide/first.ink\nHello.');
		expect(heartwood('check', 'thief.ink')).toMatchObject({
			status: 1,
			stdout: expect.stringContaining('thief.ink:1: error')
		});
	});

	it('exits with 1 for a failed expectation', () => {
		writeFileSync(join(folder, 'dead.json'), '{"core": false, "steps": [{"expect": "dead"}]}');
		expect(heartwood('run', 'dead.json')).toMatchObject({
			status: 1,
			stderr: expect.stringContaining('dead.json:1')
		});
	});

	it.each([
		['check', 'missing.ink'],
		['playtest', '--minutes', 'many']
	])('exits with 2 for %s %s', (...args) => {
		expect(heartwood(...args)).toMatchObject({ status: 2, stdout: '' });
	});
});
