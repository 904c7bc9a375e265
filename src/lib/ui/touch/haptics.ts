/** Milliseconds of buzz, with pauses between. */
const TICKS = { touch: [8], bite: [12], gain: [10, 50, 10], thud: [45], refusal: [6, 40, 6, 40, 6] };

export type Tick = keyof typeof TICKS;

/** Vibrates, on phones that can. A browser allows none before the first touch. */
export function tick(kind: Tick): void {
	const calm = document.documentElement.dataset.motion === 'reduced';
	if (!calm && navigator.userActivation?.hasBeenActive) navigator.vibrate?.(TICKS[kind]);
}
