// The page comes with the opening's first line in it. The script in app.html shows that on a first visit, and notes a Skip.

const standIn = (): HTMLElement | null => document.getElementById('first-line');

export function isFirstLineShown(): boolean {
	const element = standIn();
	return element !== null && getComputedStyle(element).display !== 'none';
}

export function wasSkipPressed(): boolean {
	return document.documentElement.dataset.visit === 'skipped' && standIn() !== null;
}

export function removeFirstLine(): void {
	standIn()?.remove();
}

/** The game has said the line itself. The still picture stays while the live one fades in over it. */
export function fadeFirstLine(): void {
	const words = standIn()?.querySelector('[data-words]');
	if (!words) return;
	words.remove();
	standIn()
		?.animate({ opacity: [1, 1, 0] }, 1000)
		.addEventListener('finish', removeFirstLine);
}
