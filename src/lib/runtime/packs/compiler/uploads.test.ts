import { expect, it } from 'vitest';
import { openPack } from '../../../authoring/pack';
import { entryOf, uploadsOf } from './uploads';

const MB = 1024 * 1024;

/** Drops files that claim these sizes, and gives the paths of those that were fetched. */
async function drop(sizes: Record<string, number>) {
	const fetched: string[] = [];
	const files = Object.entries(sizes).map(([path, size]) => {
		const arrayBuffer = async () => (fetched.push(path), new TextEncoder().encode('Once.').buffer);
		return { path, file: { size, arrayBuffer } as File };
	});
	return { fetched, ...openPack('p', (await uploadsOf(files)).map(entryOf)) };
}

it('fetches nothing that will not be read', async () => {
	const { fetched, sources } = await drop({
		'p/old.zip': 10 * MB,
		'p/art.psd': 50 * MB,
		'cover.psd': MB,
		'p/a.ink': 5
	});
	expect(fetched).toEqual(['p/a.ink']);
	expect(sources).toEqual([{ path: 'p/a.ink', text: 'Once.' }]);
});

it('reads a story that comes after 10 MB of a project’s other files', async () => {
	const scripts = Array.from({ length: 5 }, (_, index) => [`p/${index}.js`, 2 * MB]);
	expect((await drop({ ...Object.fromEntries(scripts), 'p/z.ink': 5 })).sources).toMatchObject([
		{ text: 'Once.' }
	]);
});

it('fetches a zip of up to 200 MB', async () => {
	expect((await drop({ 'p.zip': 200 * MB })).fetched).toEqual(['p.zip']);
	expect(await drop({ 'p.zip': 200 * MB + 1 })).toMatchObject({
		fetched: [],
		problems: [{ message: expect.stringContaining('limit is 200 MB') }]
	});
});
