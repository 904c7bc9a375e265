import { zipSync } from 'fflate';
import { expect, it, vi } from 'vitest';
import { JPEG, packOf, png, svg, WEBP } from '../../../../tests/support/packs';
import { data as shipped } from '../../../../tests/support/game';
import { packPicture } from '../../art/puppets/pack-entries';
import { findPicture } from '../../game/packs/pack-data';
import { rebuildPack } from '../check-pack';
import { openPack } from '../pack';
import { bytesOf } from './picture-file';

const showing = (name: string) => `=== look ===\n# on: ate\nLook. # image: ${name}\n`;
const withPicture = (path: string, content: string | Uint8Array) =>
	packOf({ 'a.ink': showing(path), [path]: content });

const hex = (digits: string) => Buffer.from(digits.replaceAll(' ', ''), 'hex');
const exif = (orientation: number, little = false) =>
	hex(
		little
			? `49492a00 08000000 0100 1201 0300 01000000 0${orientation}000000 00000000`
			: `4d4d002a 00000008 0001 0112 0003 00000001 000${orientation}0000 00000000`
	);

function jpegWith(...block: Uint8Array[]) {
	const segment = Buffer.concat([hex('ffe1 0000'), Buffer.from('Exif\0\0'), ...block]);
	segment.writeUInt16BE(segment.length - 2, 2);
	return Buffer.concat([JPEG.subarray(0, 2), segment, JPEG.subarray(2)]);
}

function pngWith(type: string, body: Uint8Array) {
	const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(type), body, Buffer.alloc(4)]);
	chunk.writeUInt32BE(body.length);
	return Buffer.concat([png(3, 2).subarray(0, 33), chunk, png(3, 2).subarray(33)]);
}

const holding = (inner: string, id = 'inner') =>
	`<image id="${id}" href="data:image/svg+xml;base64,${Buffer.from(inner).toString('base64')}"/>`;

it.each([
	['upright.jpg', jpegWith(exif(6)), 'jpeg', 2, 3],
	['mirrored.jpg', jpegWith(exif(5, true)), 'jpeg', 2, 3],
	['upside-down.jpg', jpegWith(exif(3)), 'jpeg', 3, 2],
	['broken-exif.jpg', jpegWith(exif(6).subarray(0, 14)), 'jpeg', 3, 2],
	['with-a-film.jpg', Buffer.concat([jpegWith(exif(1), JPEG), hex('ffe1ffff00')]), 'jpeg', 3, 2],
	['upright.png', pngWith('eXIf', exif(8)), 'png', 2, 3],
	['poster.svg', svg('', 'width="100in" height="50in"'), 'svg+xml', 9600, 4800],
	['nested.svg', svg(holding(svg(holding(svg('<path/>'))))), 'svg+xml', 20, 10],
	[
		'escaped.svg',
		svg(`<image href="data:image/svg+xml,${encodeURIComponent(svg(''))}"/>`),
		'svg+xml',
		20,
		10
	],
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
	['a cut JPEG whose thumbnail is whole', 'a.jpg', jpegWith(exif(1), JPEG).subarray(0, -2), 1, 'cut short'],
	[
		'a cut PNG that mentions its end',
		'a.png',
		pngWith('tEXt', Buffer.from('IEND')).subarray(0, -14),
		1,
		'cut short'
	],
	['an unknown prefix', 'a.svg', svg('<g xmlns:my="urn:a"/>\n<g my:layer="1"/>'), 3, 'xmlns:my'],
	['a wrong namespace', 'a.svg', svg('').replace('http:', 'https:'), 1, 'must be'],
	['a damaged SVG inside one', 'a.svg', svg(holding(svg('<g>'))), 2, 'damaged'],
	['an SVG inside one with no namespace', 'a.svg', svg(holding('<svg/>')), 2, 'xmlns is not declared'],
	[
		'copies of an SVG inside one',
		'a.svg',
		svg(holding(svg('<path/>'.repeat(300))) + '<use href="#inner"/>'.repeat(100)),
		2,
		'20,000 shapes'
	],
	[
		'SVGs six deep',
		'a.svg',
		Array.from({ length: 6 }).reduce<string>((inner) => svg(holding(inner)), svg('')),
		2,
		'5 deep'
	],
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

it('declares the well-known namespaces that an SVG has lost', () => {
	const { data, problems } = withPicture('a.svg', '<!-- 🦉 --><svg><use xlink:href="#a"/></svg>');
	expect(problems).toEqual([]);
	expect(Buffer.from(data!.pictures['a.svg']!.url.split(',')[1]!, 'base64').toString()).toBe(
		'<!-- 🦉 --><svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"><use xlink:href="#a"/></svg>'
	);
});

it('plays an installed pack without a picture that would now be refused', () => {
	const { sources } = withPicture('a.svg', svg('<g my:layer="1"/>'));
	const { files, data, fault } = rebuildPack(sources, shipped);
	expect([files.length, data?.pictures, fault]).toEqual([1, {}, undefined]);
});

it.each([' ', '\u202f'])('finds a Mac’s screenshot whose name is written with %j', (space) => {
	const name = 'Screenshot 2027-03-20 at 9.41.07\u202fAM.png';
	const { data, problems } = packOf({ 'a.ink': showing(name.replace('\u202f', space)), [name]: png(3, 2) });
	expect(problems).toEqual([]);
	// A telling keeps the tag in small letters and without spaces.
	const kept = 'screenshot2027-03-20at9.41.07am.png';
	expect(packPicture([{ name: 'p', data: data! }], 'p', kept)).toMatchObject({ width: 3 });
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
