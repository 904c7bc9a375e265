import { FileError } from '../../../authoring/file-error';
import {
	isData,
	isInk,
	isPicture,
	isTranslation,
	isWorthReading,
	isZip
} from '../../../authoring/file-names';
import type { PackEntry } from '../../../authoring/pack';
import { LIMITS } from '../../../story/limits';

/** A chosen file as the worker gets it. One that will not be read comes without its bytes. */
export interface Upload {
	path: string;
	size: number;
	bytes?: Uint8Array;
}

const isInFolder = (path: string): boolean => path.includes('/');
const isOpenedZip = (path: string): boolean => isZip(path) && !isInFolder(path);

/** Fetches only the files that the pack's reader may look into. The limit on a pack is for that reader to apply. */
export function uploadsOf(files: readonly { path: string; file: File }[]): Promise<Upload[]> {
	let room: number = LIMITS.zipBytes;
	// Words first and pictures last, so that nothing else leaves the words unread.
	const turn = (path: string): number => (isInk(path) || isData(path) ? 0 : isPicture(path) ? 2 : 1);
	const uploads = files
		.toSorted((a, b) => turn(a.path) - turn(b.path))
		.map(async ({ path, file }): Promise<Upload> => {
			const { size } = file;
			const alone = files.length === 1 && !isInFolder(path);
			const wanted =
				isOpenedZip(path) ||
				(size <= (isTranslation(path) ? LIMITS.translationBytes : LIMITS.fileBytes) &&
					(isWorthReading(path) || alone));
			if (!wanted || size > room) return { path, size };
			room -= size;
			return { path, size, bytes: new Uint8Array(await file.arrayBuffer()) };
		});
	return Promise.all(uploads);
}

export function entryOf({ path, size, bytes }: Upload): PackEntry {
	const read = (): Uint8Array => {
		if (bytes) return bytes;
		throw new FileError(path, 'Too much was chosen at once to read this file. Choose the pack alone.');
	};
	return { path, size, read, inFolder: isInFolder(path) };
}
