import { SvelteSet } from 'svelte/reactivity';
import { t } from '../../language';

const SHOWN_MS = 5000;

/** One passing sentence for the player, shown on the main screen or at the foot of the open panel. */
class Notice {
	private said = $state('');
	private timer: ReturnType<typeof setTimeout> | undefined;

	/** In the player's language. */
	get text(): string {
		return this.said && t(this.said);
	}

	show(text: string): void {
		this.clear();
		this.said = text;
		this.timer = setTimeout(() => this.clear(), SHOWN_MS);
	}

	clear(): void {
		clearTimeout(this.timer);
		this.said = '';
	}
}

export const notice = new Notice();

/** The notices that are above the game. An offer waits until there are none. */
export const noticesShowing = new SvelteSet<Element>();
