import { whenToRetry } from './when-to-retry';

/** How Chromium, Firefox, WebKit and Vite say that a script or a style sheet did not arrive. */
const LOST = /imported module|module script|JavaScript MIME type|preload CSS/;

export function isLostPart(error: unknown): boolean {
	return error instanceof Error && LOST.test(error.message);
}

/** The parts of the game that were asked for and did not arrive. */
class LostParts {
	/** A script or a style sheet is lost. Browsers remember that until the page is loaded again. */
	code = $state(false);
	/**
	 * The addresses of those that the browser has named. A script also fails if one that it imports is lost, and only
	 * the preloading link names that one. The script in app.html notes those links, from before any other has run.
	 */
	readonly addresses: string[] = (globalThis as { heartwoodLost?: string[] }).heartwoodLost ?? [];
	private awaited = $state(0);
	private readonly onLoss: (() => void)[] = [];

	get any(): boolean {
		return this.code || this.awaited > 0;
	}

	/** Settles as soon as any part is known to be missing. */
	next(): Promise<void> {
		return new Promise((resolve) => (this.any ? resolve() : this.onLoss.push(resolve)));
	}

	/** Records every `import()` that fails, wherever it is. Call it once, as the page starts. */
	listen(): void {
		addEventListener('vite:preloadError', ({ payload }) => {
			if (!isLostPart(payload)) return;
			this.addresses.push(...(/https?:\S+/.exec(payload.message) ?? []));
			this.code = true;
		});
	}

	/** Asks until the part arrives. Meanwhile the player is told that it is missing. */
	async retry<T>(ask: () => Promise<T>): Promise<T> {
		let failures = 0;
		for (; ; failures++) {
			try {
				const part = await ask();
				if (failures > 0) this.awaited--;
				return part;
			} catch {
				if (failures === 0) this.awaited++;
				await this.retryLater(failures);
			}
		}
	}

	/** For an `import()` that play cannot go on without. A fault in the script itself is still thrown. */
	async retryImport<T>(ask: () => Promise<T>): Promise<T> {
		for (let failures = 0; ; failures++) {
			try {
				return await ask();
			} catch (error) {
				if (!isLostPart(error)) throw error;
				await this.retryLater(failures);
			}
		}
	}

	private retryLater(failures: number): Promise<void> {
		for (const tell of this.onLoss.splice(0)) tell();
		return whenToRetry(failures);
	}
}

export const lostParts = new LostParts();
