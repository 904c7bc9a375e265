import { imageDimensionsFromData } from 'image-dimensions';
import { LIMITS } from '../../story/limits';
import { FileError } from '../file-error';
import { liesOnItsSide, walkJpeg, walkPng, walkWebp, type Parts } from './bitmap-parts';

export interface Size {
	width: number;
	height: number;
}

const latin1 = new TextDecoder('latin1');

/** Each kind, how it begins, and how to go through its parts. */
const KINDS: [type: string, start: RegExp, walk: (bytes: Uint8Array) => Parts][] = [
	['png', /^.PNG/s, walkPng],
	['jpeg', /^\xff\xd8\xff/, walkJpeg],
	['webp', /^RIFF....WEBP/s, walkWebp]
];

function checkPixels(path: string, { width, height }: Size): void {
	if (Math.max(width, height) <= LIMITS.pictureSide) return;
	throw new FileError(
		path,
		`This picture is too large: ${width} by ${height} pixels, and the limit is ${LIMITS.pictureSide} a side. Scale it down.`
	);
}

/**
 * Gives the size at which a browser shows it. No pixel is decoded, so a small file that claims a vast picture
 * costs nothing. Its name's ending does not count.
 */
export function readBitmap(path: string, bytes: Uint8Array): Size & { type: string } {
	const start = latin1.decode(bytes.subarray(0, 12));
	const [type, , walk] = KINDS.find(([, signature]) => signature.test(start)) ?? [];
	if (!type || !walk)
		throw new FileError(path, 'This is not a PNG, WebP or JPEG picture. Export it as one of those.');
	const size = imageDimensionsFromData(bytes);
	if (size) checkPixels(path, size);
	const { whole, exif } = walk(bytes);
	if (!size?.width || !size.height || !whole)
		throw new FileError(path, 'This picture is damaged or cut short. Export it again.');
	const { width, height } = size;
	return exif && liesOnItsSide(exif) ? { type, width: height, height: width } : { type, width, height };
}
