import { imageDimensionsFromData } from 'image-dimensions';
import { LIMITS } from '../../story/limits';
import { FileError } from '../file-error';

export interface Size {
	width: number;
	height: number;
}

const latin1 = new TextDecoder('latin1');

/** Each kind, how it begins, and how to tell that all of it is there. */
const KINDS: [type: string, start: RegExp, isWhole: (bytes: Uint8Array) => boolean][] = [
	['png', /^.PNG/s, (bytes) => latin1.decode(bytes).includes('IEND')],
	['jpeg', /^\xff\xd8\xff/, (bytes) => bytes.some((byte, at) => byte === 0xff && bytes[at + 1] === 0xd9)],
	[
		'webp',
		/^RIFF....WEBP/s,
		(bytes) => new DataView(bytes.buffer, bytes.byteOffset).getUint32(4, true) + 8 <= bytes.length
	]
];

export function checkPixels(path: string, { width, height }: Size, line = 1): void {
	if (Math.max(width, height) <= LIMITS.pictureSide) return;
	const size = `${Math.round(width)} by ${Math.round(height)} pixels`;
	throw new FileError(
		path,
		`This picture is too large: ${size}, and the limit is ${LIMITS.pictureSide} a side. Scale it down.`,
		line
	);
}

/** Reads the header alone, so a small file that claims a vast picture costs nothing. Its name's ending does not count. */
export function readBitmap(path: string, bytes: Uint8Array, line = 1): Size & { type: string } {
	const start = latin1.decode(bytes.subarray(0, 12));
	const [type, , isWhole] = KINDS.find(([, signature]) => signature.test(start)) ?? [];
	if (!type || !isWhole)
		throw new FileError(path, 'This is not a PNG, WebP or JPEG picture. Export it as one of those.', line);
	const size = imageDimensionsFromData(bytes);
	if (size) checkPixels(path, size, line);
	if (!size?.width || !size.height || !isWhole(bytes))
		throw new FileError(path, 'This picture is damaged or cut short. Export it again.', line);
	return { type, width: size.width, height: size.height };
}
