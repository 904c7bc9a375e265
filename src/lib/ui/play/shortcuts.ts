import { isShowing } from './focus';

/** Presses the button that claims this key in `aria-keyshortcuts`, so a shortcut can do only what is on screen. */
export function pressShortcut(event: KeyboardEvent): void {
	const { key, target, repeat, ctrlKey, metaKey, altKey } = event;
	if (repeat || ctrlKey || metaKey || altKey || !/^[a-z0-9]$/i.test(key)) return;
	if (target instanceof HTMLInputElement || target instanceof HTMLSelectElement) return;
	const scope = [...document.querySelectorAll('dialog:modal')].at(-1) ?? document;
	const button = [...scope.querySelectorAll(`button[aria-keyshortcuts="${key}" i]`)].find(isShowing);
	if (!button) return;
	event.preventDefault();
	// A panel gives the focus back to wherever it was.
	button.focus();
	button.click();
}
