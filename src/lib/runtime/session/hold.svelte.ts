import { untrack } from 'svelte';
import { page } from '$app/state';

let dialogs = $state(0);

/** A panel or a dialog is over the scene. This is the argument for `Game.cover`. */
export function isCovered(): boolean {
	return dialogs > 0 || Boolean(page.state.panel);
}

/** The component that calls this covers the scene for as long as it is on screen. */
export function coverTheScene(): void {
	$effect(() => {
		untrack(() => dialogs++);
		return () => untrack(() => dialogs--);
	});
}
