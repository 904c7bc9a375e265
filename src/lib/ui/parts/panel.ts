import { pushState, replaceState } from '$app/navigation';
import { page } from '$app/state';
import type { PanelName } from '$lib/runtime/actions/panel-name';

declare global {
	// eslint-disable-next-line @typescript-eslint/no-namespace -- SvelteKit reads this type from here.
	namespace App {
		interface PageState {
			panel?: PanelName;
			openAt?: string;
		}
	}
}

let closing = false;

/** An open panel is one history entry, so that the back button closes it. */
export function openPanel(panel: PanelName, openAt?: string): void {
	closing = false;
	(page.state.panel ? replaceState : pushState)('', { panel, openAt });
}

export function closePanel(): void {
	// Going back takes a moment, and going back twice would leave the game.
	if (!page.state.panel || closing) return;
	closing = true;
	addEventListener('popstate', () => (closing = false), { once: true });
	history.back();
}
