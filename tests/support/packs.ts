import { join } from 'node:path';
import { crc32, deflateSync } from 'node:zlib';
import { checkPack } from '../../src/lib/authoring/check-pack';
import { joinKnown } from '../../src/lib/authoring/known';
import { openPack } from '../../src/lib/authoring/pack';
import { walk } from '../../src/tooling/disk';
import { packageRoot } from '../../src/tooling/package-root';
import { data } from './game';

export type Files = Record<string, string | Uint8Array>;

/** The example pack, by path. */
export function exampleFiles(): Record<string, Uint8Array> {
	const entries = walk(join(packageRoot, 'examples/lamplighter'), '.', () => true);
	return Object.fromEntries(entries.map(({ path, read }) => [path, read()]));
}

/** Opens and checks a folder of files, as `check` does. */
export function packOf(files: Files, name = 'pack') {
	const entries = Object.entries(files).map(([path, content]) => {
		const bytes = Buffer.from(content);
		return { path, size: bytes.length, read: () => bytes, inFolder: true };
	});
	const { sources, problems } = openPack(name, entries);
	const checked = checkPack(sources, data, joinKnown());
	return { ...checked, name, sources, problems: [...problems, ...checked.problems] };
}

/** A PNG of one red pixel, whose header gives this size. */
export function png(width = 1, height = 1) {
	const number = (value: number) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
	const chunk = (type: string, body: Uint8Array) => {
		const named = Buffer.concat([Buffer.from(type), body]);
		return Buffer.concat([number(body.length), named, number(crc32(named))]);
	};
	return Buffer.concat([
		Buffer.from('89504e470d0a1a0a', 'hex'),
		chunk('IHDR', Buffer.concat([number(width), number(height), Buffer.from([8, 2, 0, 0, 0])])),
		chunk('IDAT', deflateSync(Buffer.from([0, 255, 0, 0]))),
		chunk('IEND', Buffer.alloc(0))
	]);
}

/** The frame of a JPEG 3 pixels wide and 2 high, and of a WebP 5 by 4. */
export const JPEG = Buffer.from('ffd8ffc0000b080002000301011100ffda0008010100003f0000ffd9', 'hex');
export const WEBP = Buffer.from('5249464612000000574542505650384c050000002f04c0000000', 'hex');

export const svg = (inside: string, attributes = 'viewBox="0 0 20 10"') =>
	`<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>\n${inside}\n</svg>`;
