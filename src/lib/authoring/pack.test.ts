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
