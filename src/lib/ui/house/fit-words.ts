/** In pixels: the size of ordinary text, below which nothing is set. */
const LEAST_EM = 16;

/**
 * With large text, sets a pane's words smaller until the line and its choices are all in sight. They are sized by
 * `--em`. Whatever is still too long scrolls.
 */
export function fitWords(pane: HTMLElement): void {
	pane.style.removeProperty('--em');
	let em = parseFloat(getComputedStyle(document.documentElement).fontSize);
	while (em > LEAST_EM && pane.scrollHeight > pane.clientHeight) pane.style.setProperty('--em', `${--em}px`);
}
