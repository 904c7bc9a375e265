/** What going through a bitmap part by part has found. */
export interface Parts {
	/** It has pixels, and reaches its own end. Anything may follow that, such as a phone's short film. */
	whole: boolean;
	/** The EXIF block that a browser turns it by. */
	exif?: Uint8Array;
}

const MARKER = { exif: 0xe1, scan: 0xda, end: 0xd9 };
const ORIENTATION_TAG = 0x0112;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const lettersAt = (bytes: Uint8Array, at: number): string =>
	String.fromCharCode(...bytes.subarray(at, at + 4));

/** Steps over each segment by its length, since one may hold a thumbnail with an end of its own. */
export function walkJpeg(bytes: Uint8Array): Parts {
	let exif: Uint8Array | undefined;
	let scanned = false;
	for (let at = bytes.indexOf(0xff, 2); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
		const [marker = 0, high = 0, low = 0] = bytes.subarray(at + 1, at + 4);
		if (marker === MARKER.end) return { whole: scanned, exif };
		// Padding, a byte of the pixels' data, or a marker with no segment.
		if (marker === 0xff || marker < 0xc0 || (marker >= 0xd0 && marker < MARKER.end)) continue;
		const end = at + 2 + high * 256 + low;
		if (marker === MARKER.exif && !scanned && lettersAt(bytes, at + 4) === 'Exif')
			exif ??= bytes.subarray(at + 10, end);
		scanned ||= marker === MARKER.scan;
		at = end - 1;
	}
	return { whole: false };
}

export function walkPng(bytes: Uint8Array): Parts {
	const view = viewOf(bytes);
	let exif: Uint8Array | undefined;
	let pixels = false;
	for (let at = 8; at + 8 <= bytes.length; at += 12 + view.getUint32(at)) {
		const type = lettersAt(bytes, at + 4);
		if (type === 'IEND') return { whole: pixels, exif };
		if (type === 'eXIf' && !pixels) exif ??= bytes.subarray(at + 8, at + 8 + view.getUint32(at));
		pixels ||= type === 'IDAT';
	}
	return { whole: false };
}

/** Its EXIF is not read, since Chrome does not turn a WebP. */
export function walkWebp(bytes: Uint8Array): Parts {
	return { whole: viewOf(bytes).getUint32(4, true) + 8 <= bytes.length };
}

/** Orientations 5 to 8 are shown turned by a quarter. A block that is damaged turns nothing. */
export function liesOnItsSide(exif: Uint8Array): boolean {
	if (exif.length < 8) return false;
	const view = viewOf(exif);
	const little = lettersAt(exif, 0).startsWith('II');
	const directory = view.getUint32(4, little);
	if (directory + 2 > exif.length) return false;
	const end = Math.min(exif.length, directory + 2 + 12 * view.getUint16(directory, little));
	for (let at = directory + 2; at + 12 <= end; at += 12) {
		if (view.getUint16(at, little) === ORIENTATION_TAG)
			return [5, 6, 7, 8].includes(view.getUint16(at + 8, little));
	}
	return false;
}
