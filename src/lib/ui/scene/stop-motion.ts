const FRAME_MS = 1000 / 12;
/** The loops of motion.css and the sky that can run while nothing is happening. */
const AMBIENT = /flicker|rise|sway|hover|pour|drift/;

/**
 * Moves the ambient loops twelve times a second, all on the same beat, so that a quiet scene is drawn a fifth
 * as often. CSS alone can neither step a whole loop nor line it up with another.
 */
export function stopMotion({ target, animationName }: AnimationEvent): void {
	// Asking for an element's animations has the browser lay the page out.
	if (!AMBIENT.test(animationName)) return;
	for (const loop of (target as Element).getAnimations()) {
		if (!(loop instanceof CSSAnimation) || !AMBIENT.test(loop.animationName) || loop.startTime === 0)
			continue;
		const frames = Math.round(Number(loop.effect?.getTiming().duration) / FRAME_MS);
		if (!frames) continue;
		loop.effect?.updateTiming({ duration: frames * FRAME_MS, easing: `steps(${frames})` });
		loop.startTime = 0;
	}
}
