import { shortcutOf } from '$lib/ui/parts/keys';
import { isShowing } from './focus';

/** Presses the button that claims this key in `aria-keyshortcuts`, so a shortcut can do only what is on screen. */
export function pressShortcut(event: KeyboardEvent): void {
	const { key, target, repeat, ctrlKey, metaKey, altKey } = event;
	if (target instanceof Element && target.matches('input, select, textarea')) return;
	const scope = [...document.querySelectorAll('dialog:modal')].at(-1) ?? document;
	const showing = (selector: string): HTMLElement | undefined =>
		[...scope.querySelectorAll(selector)].find(isShowing);
	// While a name is asked for, a letter or an accent begins it. Ctrl and Alt together are AltGr.
	const types = /^(\p{L}|Dead|Process)$/u.test(key) && !metaKey && (altKey || !ctrlKey);
	const field = types && showing('[data-takes-letters]');
	if (field) return field.focus();
	const shortcut = !repeat && !ctrlKey && !metaKey && !altKey && shortcutOf(event);
	const button = shortcut && showing(`button[aria-keyshortcuts="${shortcut}" i]`);
	if (!button) return;
	event.preventDefault();
	// A panel gives the focus back to wherever it was.
	button.focus();
	button.click();
}
