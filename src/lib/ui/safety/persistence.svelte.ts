/** Whether the browser has promised not to clear the game when space is short or the site is long unvisited. */
class Persistence {
	/** Undefined until it is known. */
	granted: boolean | undefined = $state();

	async check(): Promise<void> {
		this.granted = (await navigator.storage?.persisted?.().catch(() => false)) ?? false;
	}

	async ask(): Promise<void> {
		this.granted = (await navigator.storage?.persist?.().catch(() => false)) ?? false;
	}
}

export const persistence = new Persistence();
