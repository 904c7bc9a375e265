const GUARD_MS = 600;

/**
 * An attachment for controls that arrive unasked: for a moment they let taps fall through to their parent.
 * Each such tap starts the moment again, so a thumb still drumming on what was there before picks nothing.
 */
export function guardTaps(element: HTMLElement): () => void {
	// A delay, not a duration: a running animation of this property would wake the page for every frame.
	const wait = element.animate({ pointerEvents: ['none', 'none'] }, { delay: GUARD_MS, fill: 'backwards' });
	const parent = element.parentElement;
	const prolong = ({ clientX, clientY }: PointerEvent): void => {
		if (wait.playState !== 'running') return;
		const { left, right, top, bottom } = element.getBoundingClientRect();
		const within = clientX >= left && clientX <= right && clientY >= top && clientY <= bottom;
		if (within) wait.currentTime = 0;
	};
	parent?.addEventListener('pointerdown', prolong);
	return () => parent?.removeEventListener('pointerdown', prolong);
}
