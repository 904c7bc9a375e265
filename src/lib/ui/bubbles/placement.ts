import type { Box, Size } from '../../art/paper/box';
import { clamp } from '../../kernel/values';

export interface Wanted extends Size {
	/** The figure who speaks. A voice from offstage has none, and is shown at the top. */
	speaker?: Box;
	/** How far the writer has moved the bubble from its usual place. */
	offset?: { x: number; y: number };
}

/** The least space between a bubble and the frame, or another bubble. */
const MARGIN = 8;
/** The room left above a head for the bubble's tail. */
const TAIL = 14;
/** A bubble is never cut shorter than this: about one line. */
const LEAST_HEIGHT = 56;

export function overlaps(a: Box, b: Box): boolean {
	return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/**
 * Finds each bubble a place in the frame, clear of the figures and of the bubbles before it.
 * The first always has one, cut short if it is taller than the sky; a later one with no room has none.
 */
export function placeBubbles(frame: Size, figures: Box[], bubbles: Wanted[]): (Box | undefined)[] {
	const taken = figures.map((figure) => ({ ...figure, y: figure.y - TAIL, height: figure.height + TAIL }));
	return bubbles.map((bubble, index) => {
		const box = nearestFree(frame, taken, bubble) ?? (index ? undefined : cutShort(frame, taken, bubble));
		if (box) taken.push(padded(box));
		return box;
	});
}

function nearestFree(frame: Size, taken: Box[], bubble: Wanted): Box | undefined {
	const { width, height, speaker, offset } = bubble;
	const right = frame.width - MARGIN - width;
	const centre = speaker ? speaker.x + speaker.width / 2 : frame.width / 2;
	const x = clamp(centre - width / 2 + (offset?.x ?? 0), MARGIN, right);
	const y = Math.max(MARGIN, (speaker ? speaker.y - TAIL - height : 2 * MARGIN) + (offset?.y ?? 0));
	// The best place is the wanted one, or else one that touches whatever is in the way.
	const xs = [x, ...taken.flatMap((box) => [box.x - width, box.x + box.width])];
	const ys = [y, MARGIN, ...taken.flatMap((box) => [box.y - height, box.y + box.height])];
	// Moving sideways costs more, as it takes the tail away from the speaker.
	const cost = (box: Box): number => 2 * Math.abs(box.x - x) + Math.abs(box.y - y);
	const lowest = speaker
		? Math.min(speaker.y + speaker.height, frame.height - MARGIN)
		: frame.height - MARGIN;
	return xs
		.flatMap((x) => ys.map((y) => ({ x, y, width, height })))
		.filter((box) => box.x >= MARGIN && box.x <= right && box.y >= MARGIN && box.y + height <= lowest)
		.filter((box) => !taken.some((other) => overlaps(shrunk(box), other)))
		.sort((a, b) => cost(a) - cost(b))[0];
}

function cutShort(frame: Size, taken: Box[], { width }: Wanted): Box {
	const floor = Math.min(frame.height - MARGIN, ...taken.map((box) => box.y));
	return { x: (frame.width - width) / 2, y: MARGIN, width, height: Math.max(LEAST_HEIGHT, floor - MARGIN) };
}

function padded(box: Box, by = MARGIN): Box {
	return { x: box.x - by, y: box.y - by, width: box.width + 2 * by, height: box.height + 2 * by };
}

/** Boxes that only touch must not seem to overlap through rounding. */
function shrunk(box: Box): Box {
	return padded(box, -0.01);
}
