import { zipSync } from 'fflate';
import { expect, it, vi } from 'vitest';
import { JPEG, packOf, png, svg, WEBP } from '../../../../tests/support/packs';
import { findPicture } from '../../game/packs/pack-data';
import { openPack } from '../pack';
import { bytesOf } from './picture-file';

const showing = (name: string) => `=== look ===\n# on: ate\nLook. # image: ${name}\n`;
const withPicture = (path: string, content: string | Uint8Array) =>
	packOf({ 'a.ink': showing(path), [path]: content });

it.each([
	['a.png', png(4096, 7), 'png', 4096, 7],
	['a.JPG', JPEG, 'jpeg', 3, 2],
	['a.webp', WEBP, 'webp', 5, 4],
	['really-a-jpeg.png', JPEG, 'jpeg', 3, 2],
	['a.svg', svg(''), 'svg+xml', 20, 10],
	['inches.svg', svg('', 'width="2in" height="1in"'), 'svg+xml', 192, 96],
	['entities.svg', `<!DOCTYPE svg [<!ENTITY ns "urn:a">]>${svg('<g xmlns:a="&ns;"/>')}`, 'svg+xml', 20, 10]
])('reads %s', (path, content, type, width, height) => {
	const { data, problems } = withPicture(path, content);
	expect(problems).toEqual([]);
	const url = `data:image/${type};base64,${Buffer.from(content).toString('base64')}`;
	expect(data?.pictures[path]).toMatchObject({ url, width, height });
});

const copies = Array.from(
	{ length: 30 },
	(_, n) => `<g id="g${n + 1}"><use href="#g${n}"/><use href="#g${n}"/></g>`
);

it.each([
	['too many pixels', 'a.png', png(30_000, 30_000), 1, 'limit is 4096'],
	['one pixel too many', 'a.png', png(1, 4097), 1, 'limit is 4096'],
	['a picture cut short', 'a.png', png().subarray(0, 40), 1, 'cut short'],
	['a page in disguise', 'a.png', '<html></html>', 1, 'not a PNG'],
	['a page called an SVG', 'a.svg', '<html></html>', 1, 'not an SVG'],
	['an unclosed tag', 'a.svg', svg('<g>\n<path/>'), 4, 'damaged'],
	['a vast SVG', 'a.svg', svg('', 'width="90000" height="90000"'), 1, 'limit is 4096'],
	[
		'a vast picture inside one',
		'a.svg',
		svg(`<image href="data:image/png;base64,${png(9000, 9000).toString('base64')}"/>`),
		2,
		'limit is 4096'
	],
	['copies of copies', 'a.svg', svg(`<path id="g0"/>${copies.join('')}`), 1, '20,000 shapes'],
	['a copy of itself', 'a.svg', svg('<g id="a"><use href="#a"/></g>'), 1, '20,000 shapes'],
	['nesting without end', 'a.svg', svg('<g>'.repeat(50_000) + '</g>'.repeat(50_000)), 1, 'too intricate'],
	[
		'entities that grow',
		'a.svg',
		`<!DOCTYPE svg [\n<!ENTITY a "aa"><!ENTITY b "&a;&a;">]>${svg('&b;')}`,
		2,
		'entities'
	]
])('refuses %s', (_, file, content, line, words) => {
	expect(withPicture(file, content).problems).toEqual([
		{ file, line, severity: 'error', message: expect.stringContaining(words) }
	]);
});

it('refuses a picture over 2 MB without reading it', () => {
	const read = vi.fn();
	const ink = Buffer.from(showing('big.png'));
	const { problems } = openPack('p', [
		{ path: 'a.ink', size: ink.length, read: () => ink },
		{ path: 'big.png', size: 2 * 1024 * 1024 + 1, read }
	]);
	expect(problems).toMatchObject([
		{ file: 'big.png', severity: 'error', message: expect.stringContaining('2 MB') }
	]);
	expect(read).not.toHaveBeenCalled();
});

it.each(['<script>alert(1)</script>', '<g onload="alert(1)"/>', '<image href="photo.png"/>'])(
	'says that %s will do nothing',
	(inside) => {
		expect(withPicture('a.svg', svg(inside)).problems).toMatchObject([{ line: 2, severity: 'warning' }]);
	}
);

it('only warns of a picture that nothing names, sound or not, and of a name with no picture', () => {
	const { problems, files } = packOf({
		'a.ink': showing('mil.png'),
		'mill.png': png(),
		'cover.png': png(9000, 1)
	});
	expect(problems.map(({ file, severity }) => `${file} ${severity}`)).toEqual([
		'a.ink warning',
		'cover.png warning',
		'mill.png warning'
	]);
	expect(problems[0]?.message).toContain('"mill.png"');
	expect(files).toHaveLength(1);
});

it('keeps the bytes of a picture from a zip', () => {
	const zip = zipSync({ 'a.ink': Buffer.from(showing('b.png')), 'b.png': png() });
	const [, picture] = openPack('p', [{ path: 'p.zip', size: zip.length, read: () => zip }]).sources;
	expect(Buffer.from(bytesOf(picture!))).toEqual(png());
});

it.each([
	['The Mill.PNG', 'p/day/the mill.png'],
	['themill', 'p/day/the mill.png'],
	['./night/the mill.png', 'p/night/the mill.png'],
	['images\\the mill.png', 'p/day/the mill.png'],
	['mill.png', undefined]
])('takes the name %s for %s', (name, path) => {
	expect(findPicture(['p/day/the mill.png', 'p/night/the mill.png'], name)).toBe(path);
});
