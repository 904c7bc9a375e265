import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { writeOfflineList } from './offline-list';

const SHA256_OF_ABC = 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad';
let site: string;

function put(path: string, text = 'abc') {
	mkdirSync(dirname(join(site, path)), { recursive: true });
	writeFileSync(join(site, path), text);
}

const read = (path: string) => readFileSync(join(site, path), 'utf8');

beforeEach(() => {
	site = mkdtempSync(join(tmpdir(), 'heartwood-'));
	put('service-worker.js', 'work();');
	put('index.html', '<body>Hello</body>');
	put('_app/immutable/a.js');
});
afterEach(() => rmSync(site, { recursive: true }));

it('lists what play needs with its hash, and none of a host’s own files', () => {
	for (const path of ['_headers', '_redirects', 'CNAME', 'web.config', '.nojekyll', 'screenshots/a.png'])
		put(path);
	const { files } = writeOfflineList(site);
	expect(Object.keys(files)).toEqual(['_app/immutable/a.js', 'index.html']);
	expect(files['_app/immutable/a.js']).toBe(SHA256_OF_ABC);
	expect(read('index.html')).toContain(files['index.html']);
});

it('changes nothing when it is run again', () => {
	writeOfflineList(site);
	const first = [read('service-worker.js'), read('index.html')];
	writeOfflineList(site);
	expect([read('service-worker.js'), read('index.html')]).toEqual(first);
});

it('takes more files, keeps them, and makes a new version of any change', () => {
	const plain = writeOfflineList(site);
	put('packs/owls.json');
	const extended = writeOfflineList(site, ['packs/owls.json']);
	put('index.html', read('index.html').replace('Hello', 'Goodbye'));
	const edited = writeOfflineList(site);
	expect(edited.files['packs/owls.json']).toBe(SHA256_OF_ABC);
	expect(new Set([plain, extended, edited].map(({ version }) => version)).size).toBe(3);
	expect(read('index.html')).not.toContain(plain.files['index.html']);
	expect(read('service-worker.js')).toBe(`self.HEARTWOOD=${JSON.stringify(edited)};\nwork();`);
});

it('names a file that is not there', () => {
	expect(() => writeOfflineList(site, ['packs/none.json'])).toThrow('packs/none.json cannot be kept offline');
});
