import { SvelteSet } from 'svelte/reactivity';

const SHOWN_MS = 5000;

/** One passing sentence for the player, shown on the main screen or at the foot of the open panel. */
class Notice {
	text = $state('');
	private timer: ReturnType<typeof setTimeout> | undefined;

	show(text: string): void {
		this.clear();
		this.text = text;
		this.timer = setTimeout(() => this.clear(), SHOWN_MS);
	}

	clear(): void {
		clearTimeout(this.timer);
		this.text = '';
	}
}

export const notice = new Notice();

/** The notices that are above the game. An offer waits until there are none. */
export const noticesShowing = new SvelteSet<Element>();
