export function isShowing(element: Element | null): element is HTMLElement {
	if (!(element instanceof HTMLElement) || element === document.body) return false;
	// `offsetParent` forces a layout, but Safari before 17.4 has nothing else.
	return element.checkVisibility?.() ?? element.offsetParent !== null;
}

/** Puts the focus back on the actions, if what had it has gone. */
export function recoverFocus(preferred: string | undefined): void {
	if (document.querySelector('dialog:modal') || isShowing(document.activeElement)) return;
	const home = [...document.querySelectorAll('[data-focus-home] button')];
	[preferred ? document.querySelector(preferred) : null, ...home].find(isShowing)?.focus();
}
