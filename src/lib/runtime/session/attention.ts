import { on } from 'svelte/events';

/** With no touch or key for this long, the player has walked away from an open page. */
const UNATTENDED_MS = 5 * 60_000;
const SIGNS_OF_LIFE = ['pointerdown', 'pointermove', 'keydown', 'click', 'focusin'];

/** Follows whether anyone is there, so that a tab left open all night is an absence and not a night's starving. */
export class Attention {
	private left = false;
	private lastSign = performance.now();
	private timer: ReturnType<typeof setTimeout> | undefined;

	get present(): boolean {
		return !document.hidden && !this.left;
	}

	/** Calls back whenever `present` may have changed. Returns the way to stop. */
	follow(changed: () => void): () => void {
		const check = (): void => {
			const remaining = UNATTENDED_MS - (performance.now() - this.lastSign);
			if (remaining > 0) return void (this.timer = setTimeout(check, remaining));
			this.left = true;
			changed();
		};
		const notice = ({ type }: Event): void => {
			this.lastSign = performance.now();
			const wasLeft = this.left;
			this.left = false;
			const turned = wasLeft || type === 'visibilitychange';
			if (!turned) return;
			clearTimeout(this.timer);
			if (!document.hidden) check();
			changed();
		};
		const stops = [...SIGNS_OF_LIFE, 'visibilitychange'].map((type) =>
			on(document, type, notice, { capture: true, passive: true })
		);
		if (!document.hidden) check();
		return () => {
			clearTimeout(this.timer);
			for (const stop of stops) stop();
		};
	}
}
