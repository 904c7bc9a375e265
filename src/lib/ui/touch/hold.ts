import type { Attachment } from 'svelte/attachments';
import { on } from 'svelte/events';

const HOLD_MS = 500;
/** A finger that has slid this many pixels is doing something else. */
const SLIP = 14;

/**
 * For a button: a long touch, the right mouse button, the Menu key or `?` runs this in place of its click.
 * `pressed` is true for the long touch.
 */
export function onHold(held: (pressed: boolean) => void): Attachment<HTMLElement> {
	return (button) => {
		let timer: ReturnType<typeof setTimeout> | undefined;
		let from = { x: 0, y: 0 };
		/** This press has been answered. Android follows a long touch with a menu, and others with a click. */
		let answered = false;
		let pressed = false;
		const cancel = (): void => {
			clearTimeout(timer);
			pressed = false;
		};
		const answer = (): void => {
			if (!answered) held(pressed);
			cancel();
			answered = true;
		};
		const stops = [
			on(button, 'pointerdown', ({ x, y, button: which }) => {
				cancel();
				[from, answered, pressed] = [{ x, y }, false, which === 0];
				timer = setTimeout(answer, HOLD_MS);
			}),
			on(button, 'pointermove', ({ x, y }) => Math.hypot(x - from.x, y - from.y) > SLIP && cancel()),
			...['pointerup', 'pointercancel', 'pointerleave'].map((type) => on(button, type, cancel)),
			on(button, 'keydown', ({ key, repeat }) => {
				answered = false;
				if (/^[?؟？]$/.test(key) && !repeat) held(false);
			}),
			on(button, 'contextmenu', (event) => {
				event.preventDefault();
				answer();
			}),
			on(
				button,
				'click',
				(event) => {
					if (answered && event.detail > 0) event.stopPropagation();
					answered = false;
				},
				{ capture: true }
			)
		];
		return () => {
			cancel();
			for (const stop of stops) stop();
		};
	};
}
