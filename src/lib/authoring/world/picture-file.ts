import type { SourceFile } from '../../story/source';
import type { RawFile } from '../decode';
import { isBitmap } from '../file-names';

// Every file of a pack is kept as text, so that it is stored, exported and sent alike. A bitmap's is base64.

const PREFIX = 'base64,';
const BITE = 0x2000;

export function toBase64(bytes: Uint8Array): string {
	let binary = '';
	for (let at = 0; at < bytes.length; at += BITE)
		binary += String.fromCharCode(...bytes.subarray(at, at + BITE));
	return btoa(binary);
}

/** Nothing, if it is not base64. */
export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
	try {
		const binary = atob(text);
		const bytes = new Uint8Array(binary.length);
		for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
		return bytes;
	} catch {
		return new Uint8Array();
	}
}

export function bitmapSource({ path, bytes }: RawFile): SourceFile {
	return { path, text: PREFIX + toBase64(bytes) };
}

/** The file as it would lie on a disk or in a zip. */
export function bytesOf({ path, text }: SourceFile): Uint8Array<ArrayBuffer> {
	return isBitmap(path) ? fromBase64(text.slice(PREFIX.length)) : new TextEncoder().encode(text);
}
