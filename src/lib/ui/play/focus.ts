export function isShowing(element: Element | null): element is HTMLElement {
	return element instanceof HTMLElement && element !== document.body && element.offsetParent !== null;
}

/** Puts the focus back on the actions, if what had it has gone. */
export function recoverFocus(preferred: Element | null = null): void {
	if (isShowing(document.activeElement) || document.querySelector('dialog:modal')) return;
	const home = [...document.querySelectorAll('[data-focus-home] button')];
	[preferred, ...home].find(isShowing)?.focus();
}

/** An attachment that takes the focus, and gives it back when its element goes. */
export function borrowFocus(element: HTMLElement): () => void {
	const lender = document.activeElement;
	element.focus();
	return () => queueMicrotask(() => recoverFocus(lender));
}
