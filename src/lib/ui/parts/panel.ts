import type { PanelName } from '$lib/runtime/actions/panel-name';
import { onBack } from './back.svelte';

declare global {
	// eslint-disable-next-line @typescript-eslint/no-namespace -- SvelteKit reads this type from here.
	namespace App {
		interface PageState {
			panel?: PanelName;
			openAt?: string;
			/** How many layers Back has to close. */
			depth?: number;
		}
	}
}

let takeOff: (() => void) | undefined;

/** One panel is open at a time, and `page.state.panel` names it. */
export function openPanel(panel: PanelName, openAt?: string): void {
	closePanel();
	takeOff = onBack(closePanel, { panel, openAt });
}

export function closePanel(): void {
	takeOff?.();
	takeOff = undefined;
}
