import type { Attachment } from 'svelte/attachments';
import { on } from 'svelte/events';
import { browser } from '$app/environment';
import { msg } from '../../kernel/wording';
import { notice } from './notice.svelte';

/**
 * What a tap that was meant for something else would cost, on a control that has just arrived.
 * - `none`: it works at once.
 * - `low`: if the player was tapping as it came, it waits a moment.
 * - `medium`: it also waits for as long as that thumb goes on drumming in the same place.
 * - `high`: the same, and it waits a moment even if nobody was tapping.
 */
export type Stakes = 'none' | 'low' | 'medium' | 'high';

const WAIT_MS = 600;
/** Longer than the wait, since a slow phone holds taps back while it draws the new screen. */
const RECENT_MS = 1200;
/** A tap within this many pixels of another is in the same place. */
const SAME_PLACE = 60;
/** After this many ignored taps on a control, the player is told why. */
const TAPS_BEFORE_ADVICE = 3;

type Tap = { x: number; y: number; at: number };
/** The last two, one for each thumb. */
let latest: Tap[] = [];
/** The clock that the wait itself runs on. */
const now = (): number => Number(document.timeline.currentTime);

if (browser)
	addEventListener('pointerdown', ({ x, y }) => (latest = [...latest.slice(-1), { x, y, at: now() }]), true);

/** While a control waits, taps fall through it to whatever is behind. Keys are never held back. */
export function guardTaps(stakes: Stakes): Attachment<HTMLElement> {
	return (control) => {
		const drumming = latest.filter(({ at }) => now() - at < RECENT_MS);
		if (stakes === 'none' || (stakes !== 'high' && drumming.length === 0)) return;
		let wait = ignoreTaps(control);
		let ignored = 0;
		const stop = on(window, 'pointerdown', ({ x, y }) => {
			if (stakes === 'low' || wait.playState !== 'running') return stop();
			if (!drumming.some((tap) => Math.hypot(tap.x - x, tap.y - y) < SAME_PLACE)) return;
			drumming.push({ x, y, at: now() });
			const { left, right, top, bottom } = control.getBoundingClientRect();
			if (x < left || x > right || y < top || y > bottom) return;
			wait.cancel();
			wait = ignoreTaps(control, { opacity: 0.6 });
			if (++ignored === TAPS_BEFORE_ADVICE) notice.show(msg('Lift your finger for a moment, then tap once.'));
		});
		return () => {
			stop();
			wait.cancel();
		};
	};
}

function ignoreTaps(control: HTMLElement, look: Keyframe = {}): Animation {
	const style = { ...look, pointerEvents: 'none' };
	// A delay, not a duration: a running animation of this property would wake the page for every frame.
	return control.animate([style, style], { delay: WAIT_MS, fill: 'backwards' });
}
