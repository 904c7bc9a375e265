import { renameSync, rmSync, statSync, writeFileSync } from 'node:fs';

/** A file that is replaced whole or not at all, and never over somebody else's change. */
export class SaveFile {
	private stamp: string | undefined;

	constructor(private readonly path: string) {
		this.stamp = this.currentStamp();
	}

	get existed(): boolean {
		return this.stamp !== undefined;
	}

	refuseIfChanged(): void {
		const stamp = this.currentStamp();
		if (stamp !== undefined && stamp !== this.stamp)
			throw new Error(`${this.path} has been changed by something else. Start the server again to play it.`);
	}

	write(text: string): void {
		const draft = `${this.path}.${process.pid}.tmp`;
		try {
			writeFileSync(draft, text, { flush: true });
			renameSync(draft, this.path);
		} finally {
			rmSync(draft, { force: true });
		}
		this.stamp = this.currentStamp();
	}

	private currentStamp(): string | undefined {
		const file = statSync(this.path, { throwIfNoEntry: false });
		return file && `${file.ino} ${file.size} ${file.mtimeMs}`;
	}
}
