/** One part's share of a gesture. */
export interface Move {
	/** What moves. `&` stands for the figure that makes the gesture. */
	part: string;
	frames: Keyframe[];
	seconds: number;
	times?: number;
}

export const joint = (name: string): string => `& [data-joint='${name}']`;

export const through = (...transforms: string[]): Keyframe[] =>
	transforms.map((transform) => ({ transform, easing: 'ease-in-out' }));

/** Out to a pose, a moment's hold, and back. */
export const pose = (held: string, rest = 'none'): Keyframe[] => through(rest, held, held, rest);

export function selectorOf({ part }: Move, actor: string): string {
	return part.replace('&', `:is([data-figure='${CSS.escape(actor)}'], [data-key='${CSS.escape(actor)}'])`);
}

const latest = new WeakMap<Element, Animation>();

/**
 * Chromium draws every frame on the main thread if a box has two animations, though one is hidden or even over.
 * So a move ends the one before it, leaves nothing behind, and marks the box for its loops to rest meanwhile.
 */
export function play(element: Element, { frames, seconds, times = 1 }: Move): void {
	latest.get(element)?.cancel();
	element.toggleAttribute('data-gesturing', true);
	const move = element.animate(frames, { duration: seconds * 1000, iterations: times });
	latest.set(element, move);
	move.onfinish = () => {
		move.cancel();
		element.toggleAttribute('data-gesturing', latest.get(element) !== move);
	};
}
