import { strToU8, zipSync } from 'fflate';
import { describe, expect, it, vi } from 'vitest';
import { openPack } from './pack';

const MB = 1024 * 1024;
const open = (bytes: Uint8Array) =>
	openPack('p.zip', [{ path: 'p.zip', size: bytes.length, read: () => bytes }]);
const messages = (bytes: Uint8Array) =>
	open(bytes)
		.problems.map(({ message }) => message)
		.join();
const spaces = (size: number) => new Uint8Array(size).fill(32);

describe('a pack', () => {
	it('gives its story files, and names what else a writer has put in the zip', () => {
		const zip = zipSync({
			'Top/My Tale.INK': strToU8('Once.'),
			'Top/README.txt': strToU8('Hello'),
			'__MACOSX/Top/._My Tale.INK': strToU8('\0\x05')
		});
		expect(open(zip)).toEqual({
			sources: [{ path: 'p.zip/Top/My Tale.INK', text: 'Once.' }],
			problems: [
				{
					file: 'p.zip/Top/README.txt',
					line: 1,
					severity: 'warning',
					message: expect.stringContaining('not used')
				}
			]
		});
	});

	it('refuses a file over 2 MB without reading it', () => {
		const read = vi.fn();
		const { problems } = openPack('big', [{ path: 'big.ink', size: 2 * MB + 1, read }]);
		expect(problems[0]?.message).toContain('limit is 2 MB');
		expect(read).not.toHaveBeenCalled();
	});

	it('refuses a zip that would unpack to over 10 MB', () => {
		const files = Array.from({ length: 6 }, (_, index) => [`${index}.ink`, spaces(1.8 * MB)]);
		expect(messages(zipSync(Object.fromEntries(files), { level: 1 }))).toContain('limit is 10 MB');
	});

	it('neither counts nor unpacks what it does not read', () => {
		const zip = Buffer.from(
			zipSync(
				{
					'p/a.ink': strToU8('Once.'),
					'p/.git/objects/a.pack': spaces(11 * MB),
					'p/cover.psd': spaces(11 * MB)
				},
				{ level: 0 }
			)
		);
		// Unpacking either would now fail its checksum.
		for (const at of [5 * MB, 16 * MB]) zip[at] = 0;
		expect(open(zip)).toMatchObject({
			sources: [{ path: 'p.zip/p/a.ink', text: 'Once.' }],
			problems: [{ file: 'p.zip/p/cover.psd', severity: 'warning' }]
		});
	});

	it('does not count a folder’s other files either', () => {
		const read = vi.fn();
		const { sources, problems } = openPack('p', [
			{ path: 'p/a.ink', size: 5, read: () => strToU8('Once.'), inFolder: true },
			...['p/cover.psd', 'p/old.zip'].map((path) => ({ path, size: 300 * MB, read, inFolder: true }))
		]);
		expect([sources.length, ...problems.map(({ severity }) => severity)]).toEqual([1, 'warning', 'warning']);
		expect(read).not.toHaveBeenCalled();
	});

	it('refuses a zip over 200 MB without reading it', () => {
		const read = vi.fn();
		const { problems } = openPack('p.zip', [{ path: 'p.zip', size: 200 * MB + 1, read }]);
		expect(problems[0]?.message).toContain('limit is 200 MB');
		expect(read).not.toHaveBeenCalled();
	});

	it('is refused whole, and once, if any file that is read is damaged', () => {
		const files = { 'a.ink': strToU8('Once.'), 'unnamed.svg': strToU8('<svg>round</svg>') };
		const zip = Buffer.from(zipSync(files, { level: 0 }));
		zip.write('f', zip.indexOf('round'));
		expect(open(zip)).toMatchObject({ sources: [], problems: [{ file: 'p.zip', severity: 'error' }] });
	});

	it('names the encoding that it took a file to be in', () => {
		const zip = zipSync({ 'a.ink': Buffer.from('Prosz\xea, usi\xb9d\x9f.', 'latin1') });
		expect(open(zip).sources[0]?.text).toBe('Proszę, usiądź.');
		expect(messages(zip)).toContain('Windows-1250');
	});

	it('refuses a zip that holds more than it declares', () => {
		const zip = Buffer.from(zipSync({ 'a.ink': spaces(100_000) }));
		zip.writeUInt32LE(10, zip.indexOf('PK\x01\x02') + 24);
		expect(messages(zip)).toContain('more than it declares');
	});

	it('refuses a path that leaves the zip', () => {
		expect(messages(zipSync({ '../out.ink': strToU8('Out.') }))).toContain('points outside');
	});

	it('says so when a zip is cut short, or holds no story', () => {
		const zip = zipSync({ 'notes.txt': strToU8('Hello') });
		expect(messages(zip)).toContain('no .ink file');
		expect(messages(zip.subarray(0, 30))).toContain('damaged');
	});
});
