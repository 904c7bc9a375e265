import type { Attachment } from 'svelte/attachments';
import { on } from 'svelte/events';
import { onBack } from './back.svelte';

/** A browser scrolls a dialog to its first button, which with large text can be far below the question. */
export function showFromTop(dialog: HTMLDialogElement): void {
	dialog.showModal();
	if (!dialog.scrollTop) return;
	const start = dialog.querySelector('h2') ?? dialog;
	start.tabIndex = -1;
	start.style.outline = 'none';
	start.focus({ preventScroll: true });
	dialog.scrollTop = 0;
}

/** Shows a dialog for as long as it is mounted. Back and Escape both close it and call `dismissed`. */
export function modal(dismissed: () => void): Attachment<HTMLDialogElement> {
	return (dialog) => {
		// Closing it before it is removed is what hands the focus back.
		const dismiss = (): void => (dialog.close(), dismissed());
		showFromTop(dialog);
		const stops = [onBack(dismiss), on(dialog, 'cancel', ({ target }) => target === dialog && dismiss())];
		return () => stops.forEach((stop) => stop());
	};
}
