import type { Problem } from '../story/source';

/** A file cannot be read at all. The message gives the cause and the fix. */
export class FileError extends Error {
	override name = 'FileError';

	constructor(
		readonly file: string,
		message: string,
		readonly line = 1
	) {
		super(message);
	}
}

/** A zip has turned out to be unsound, so that none of its files can be trusted. */
export class ZipError extends FileError {
	override name = 'ZipError';
}

/** Runs one reading. A refusal joins `problems`, so that the other files are still read. */
export function collecting<T>(problems: Problem[], read: () => T): T | undefined {
	return refusing(problems, read, (error) => !(error instanceof ZipError));
}

/** Runs the reading of a whole pack, which an unsound zip ends too. */
export function collectingAll<T>(problems: Problem[], read: () => T): T | undefined {
	return refusing(problems, read, () => true);
}

function refusing<T>(problems: Problem[], read: () => T, ends: (error: FileError) => boolean): T | undefined {
	try {
		return read();
	} catch (error) {
		if (!(error instanceof FileError) || !ends(error)) throw error;
		problems.push({ file: error.file, line: error.line, severity: 'error', message: error.message });
		return undefined;
	}
}
