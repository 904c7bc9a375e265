import { writeSync } from 'node:fs';

/** Prints a result. Written in step with the work, so that a slow reader gets all of it and memory stays flat. */
export function print(text: string): void {
	const bytes = Buffer.from(`${text}\n`);
	for (let written = 0; written < bytes.length;) {
		try {
			written += writeSync(1, bytes, written);
		} catch (error) {
			const { code } = error as NodeJS.ErrnoException;
			// The reader, such as `head`, has all that it wanted.
			if (code === 'EPIPE') process.exit();
			if (code !== 'EAGAIN') throw error;
			Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
		}
	}
}

let shownAt = Date.now();

/** Says how long work is going, on standard error: in place on a terminal, and every few seconds in a log. */
export function progress(text: string): void {
	const terminal = process.stderr.isTTY && process.stdout.isTTY;
	if (Date.now() - shownAt < (terminal ? 100 : 2000)) return;
	shownAt = Date.now();
	process.stderr.write(terminal ? `\x1b[2K${text}\r` : `${text}\n`);
}

export function endProgress(): void {
	if (process.stderr.isTTY) process.stderr.write('\x1b[2K');
}

/** A pack's text could otherwise send commands to the terminal. */
export function harmless(text: string): string {
	return text.replace(/(?![\n\t])\p{Cc}/gu, '\ufffd');
}
