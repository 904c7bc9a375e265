import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { parse, stringify } from 'yaml';
import { data } from '../../tests/support/game';
import { HEAD_TAGS } from '../lib/authoring/tags';
import { STORYLET_TAGS } from '../lib/story/compile/storylet-tags';
import { contentPlugin } from './content-plugin';
import { generatedFiles } from './reference/generated-files';
import { checkShipped, contentFolder, shippedData } from './shipped-content';

describe('a content folder', () => {
	let folder: string;
	const write = (path: string, text: string | Buffer) => writeFileSync(join(folder, path), text);
	const bundle = () =>
		build({
			configFile: false,
			logLevel: 'silent',
			plugins: [contentPlugin(folder)],
			build: {
				write: false,
				rollupOptions: { input: 'virtual:heartwood/stories', preserveEntrySignatures: 'strict' }
			}
		});

	beforeEach(() => {
		folder = mkdtempSync(join(tmpdir(), 'heartwood-'));
		cpSync(join(contentFolder, 'data'), join(folder, 'data'), { recursive: true });
		// These name the shipped storylets.
		for (const path of ['data/hints.yaml', 'data/threads', 'data/productions'])
			rmSync(join(folder, path), { recursive: true });
		for (const table of ['threads', 'ornaments', 'productions', 'handiwork'])
			write(`data/${table}.yaml`, '{}');
		const advice = parse(readFileSync(join(folder, 'data/advice.yaml'), 'utf8'));
		Object.assign(advice.useful, { plant: [], plantNow: [], table: [] });
		write('data/advice.yaml', stringify(advice));
		const theatre = parse(readFileSync(join(folder, 'data/theatre.yaml'), 'utf8'));
		write('data/theatre.yaml', stringify({ ...theatre, opensWhen: [] }));
		const visit = parse(readFileSync(join(folder, 'data/visit.yaml'), 'utf8'));
		write('data/visit.yaml', stringify({ ...visit, noSmallTalk: [] }));
	});
	afterEach(() => rmSync(folder, { recursive: true }));

	it('ships a new ink file with no change of code', async () => {
		write('new one.INK', '=== a ===\n# on: ate\nSomething new.');
		expect(JSON.stringify(await bundle())).toContain('Something new.');
	});

	it('stops the build at a broken story, with file, line and cause', async () => {
		write('broken.ink', '=== a ===\n# on: ate\n-> nowhere');
		await expect(bundle()).rejects.toThrow(/content\/broken.ink:3: error: .*nowhere/);
	});

	it('places a fault in a data file', () => {
		write(
			'data/time.yaml',
			readFileSync('content/data/time.yaml', 'utf8').replace(/^/, '# Time\nmoons: 2\n')
		);
		expect(() => shippedData(folder)).toThrow('content/data/time.yaml:2: error: moons');
	});

	it('checks the conditions in data files', () => {
		write('a.ink', 'Once.');
		write('data/hints.yaml', '- id: a\n  when: hungr < 1\n  text: Eat.\n  goal: { wait: true }');
		const message = expect.stringContaining('"hunger"');
		expect(checkShipped(folder).problems).toContainEqual({
			file: 'content/data/hints.yaml',
			line: 2,
			severity: 'error',
			message
		});
	});

	it('refuses a member of the cast whose item is no story item', () => {
		write('a.ink', 'Once.');
		write(
			'data/cast.yaml',
			`hester:\n  name: Hester\n  item: WOOD\n${readFileSync('content/data/cast.yaml')}`
		);
		expect(checkShipped(folder).problems).toContainEqual(
			expect.objectContaining({ file: 'content/data/cast.yaml', line: 3, severity: 'error' })
		);
	});

	it('reads a data file saved on Windows, with tabs', () => {
		const text = readFileSync('content/data/cast.yaml', 'utf8')
			.replace(/^ {2}/gm, '\t')
			.replaceAll('\n', '\r\n');
		write('data/cast.yaml', Buffer.from(`\ufeff${text}`, 'utf16le'));
		expect(shippedData(folder).cast).toEqual(data.cast);
	});
});

describe('the references', () => {
	it.each(Object.entries(generatedFiles(data)))('%s is current (npm run generate)', (path, text) => {
		expect(readFileSync(path, 'utf8').replaceAll('\r\n', '\n')).toBe(text);
	});

	it('describe every tag that the compiler reads', () => {
		expect(Object.keys(HEAD_TAGS).sort()).toEqual(STORYLET_TAGS.toSorted());
	});
});
