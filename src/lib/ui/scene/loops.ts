const FRAME_MS = 1000 / 12;
/** The names of the loops that can run while nothing is happening. */
const AMBIENT = /flicker|rise|sway|hover|pour|twinkle/;

const isLoop = (animation: Animation): boolean => animation.effect?.getTiming().iterations === Infinity;
const isAmbient = (loop: Animation): boolean =>
	loop instanceof CSSAnimation && AMBIENT.test(loop.animationName);

/**
 * Steps an ambient loop twelve times a second, on the same beat as the others, so that a quiet scene is drawn a
 * fifth as often. CSS alone can neither step a whole loop nor line it up with another.
 */
function stepLoop(loop: Animation): void {
	const frames = Math.round(Number(loop.effect?.getTiming().duration) / FRAME_MS);
	if (!frames || loop.startTime === 0) return;
	loop.effect?.updateTiming({ duration: frames * FRAME_MS, easing: `steps(${frames})` });
	loop.startTime = 0;
}

/** Goes on from where it stopped, on the beat. */
function resume(loop: Animation): void {
	const start = Number(document.timeline.currentTime) - Number(loop.currentTime);
	loop.startTime = Math.round(start / FRAME_MS) * FRAME_MS;
}

/** Pauses every endless animation on the page, or resumes them. `animation-play-state` cannot hold a stepped one. */
export function restLoops(resting: boolean): void {
	for (const loop of document.getAnimations().filter(isLoop)) {
		if (resting) loop.pause();
		else if (loop.playState === 'paused') resume(loop);
	}
}

export function beginLoop({ target, animationName }: AnimationEvent, resting: boolean): void {
	// Asking for an element's animations has the browser work out the page's styles.
	if (!resting && !AMBIENT.test(animationName)) return;
	for (const loop of (target as Element).getAnimations().filter(isLoop)) {
		if (isAmbient(loop)) stepLoop(loop);
		if (resting) loop.pause();
	}
}
