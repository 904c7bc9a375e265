import { untrack } from 'svelte';
import type { Session } from '$lib/ui/session';

/** Stops the telling for as long as the component that calls this is on screen. */
export function holdTheTelling(session: Session): void {
	$effect(() => {
		untrack(() => (session.paused = true));
		return () => (session.paused = false);
	});
}
