/** Whether the browser has promised not to clear the game when space is short. */
class Persistence {
	/** Undefined until it is known. */
	granted: boolean | undefined = $state();

	async check(): Promise<void> {
		this.granted = await answerTo('persisted');
	}

	async ask(): Promise<void> {
		this.granted = await answerTo('persist');
	}
}

async function answerTo(question: 'persisted' | 'persist'): Promise<boolean> {
	try {
		return await navigator.storage[question]();
	} catch {
		return false;
	}
}

export const persistence = new Persistence();
