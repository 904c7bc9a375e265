/** In localStorage, since the script in app.html must know it at once. */
export const CHOICE_KEY = 'heartwood.language';

/** The language that the player has chosen. Empty if it is left to the browser. */
export function storedChoice(): string {
	try {
		return localStorage.getItem(CHOICE_KEY) ?? '';
	} catch {
		return '';
	}
}

export function storeChoice(choice: string): void {
	try {
		if (choice) localStorage.setItem(CHOICE_KEY, choice);
		else localStorage.removeItem(CHOICE_KEY);
	} catch {
		// Where storage is blocked, the choice lasts as long as the page.
	}
}
