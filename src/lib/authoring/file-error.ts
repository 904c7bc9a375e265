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

/** Runs one reading. A refusal joins `problems`, so that the other files are still read. */
export function collecting<T>(problems: Problem[], read: () => T): T | undefined {
	try {
		return read();
	} catch (error) {
		if (!(error instanceof FileError)) throw error;
		problems.push({ file: error.file, line: error.line, severity: 'error', message: error.message });
		return undefined;
	}
}
