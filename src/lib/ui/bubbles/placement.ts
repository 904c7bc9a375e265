import type { Box, Size } from '../../art/paper/box';
import { clamp } from '../../kernel/values';
import { holds, middleOf, overlaps, type Point } from '../parts/boxes';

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
/** A bubble is never cut shorter than this: the name and one row. */
const LEAST_HEIGHT = 44;
/** The tail keeps this far from a bubble's rounded corners. */
const CORNER = 22;
/** The lowest part of the picture is kept for the numbers that float on a figure. */
const FLOOR = 30;

/** `covers`: there was no free place even for one row of it. */
type Placed = Box & { covers?: true };

/**
 * Finds each bubble a place in the frame, clear of what is taken and of the bubbles before it.
 * The first always has one, cut short if it is taller than the sky; a later one with no room has none.
 */
export function placeBubbles(frame: Size, obstacles: Box[], bubbles: Wanted[]): (Placed | undefined)[] {
	const taken = obstacles.map((box) => ({ ...box, y: box.y - TAIL, height: box.height + TAIL }));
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
	const lowest = Math.min(speaker ? speaker.y + speaker.height : Infinity, frame.height - FLOOR);
	return xs
		.flatMap((x) => ys.map((y) => ({ x, y, width, height })))
		.filter((box) => box.x >= MARGIN && box.x <= right && box.y >= MARGIN && box.y + height <= lowest)
		.filter((box) => !taken.some((other) => overlaps(shrunk(box), other)))
		.sort((a, b) => cost(a) - cost(b))[0];
}

/** The tallest free place at the top of the picture: in the middle, or at either side. */
function cutShort(frame: Size, taken: Box[], { width, height }: Wanted): Placed {
	const [tallest] = [(frame.width - width) / 2, MARGIN, frame.width - MARGIN - width]
		.flatMap((x) => [MARGIN, ...taken.map((box) => box.y + box.height)].map((y) => ({ x, y })))
		.map(({ x, y }) => {
			const below = taken.filter((box) => overlaps(box, shrunk({ x, y, width, height: frame.height })));
			return { x, y, width, height: Math.min(frame.height - FLOOR, ...below.map((box) => box.y)) - y };
		})
		.sort((a, b) => b.height - a.height) as [Box];
	if (tallest.height >= LEAST_HEIGHT) return { ...tallest, height: Math.min(height, tallest.height) };
	return { x: MARGIN, y: MARGIN, width, height: LEAST_HEIGHT, covers: true };
}

/** How wide a bubble can be that stands to the left or right of everything. */
export function roomBeside(frame: Size, taken: Box[]): number {
	const left = Math.min(frame.width, ...taken.map(({ x }) => x));
	const right = frame.width - Math.max(0, ...taken.map(({ x, width }) => x + width));
	return Math.floor(Math.max(left, right)) - 2 * MARGIN;
}

/** A tail ends at its speaker, slanting past whatever is in between. If it cannot, there is none. */
export function tailOf(bubble: Box, speaker: Box, taken: Box[]): { from: Point; tip: Point } | undefined {
	const y = bubble.y + bubble.height;
	if (y > speaker.y) return undefined;
	const head = { x: middleOf(speaker).x, y: speaker.y - 1 };
	const others = taken.filter((box) => box !== speaker && !holds(box, head));
	const slanting = [0.5, -0.5, 1, -1].map((slant) => {
		const tip = { x: head.x + (Math.sign(slant) * speaker.width) / 2, y: head.y + TAIL / 2 };
		return { x: tip.x + slant * (tip.y - y), tip };
	});
	return [{ x: head.x, tip: head }, ...slanting]
		.map(({ x, tip }) => ({
			from: { x: clamp(x, bubble.x + CORNER, bubble.x + bubble.width - CORNER), y },
			tip
		}))
		.filter(({ from, tip }) => Math.abs(tip.x - from.x) <= tip.y - y + CORNER)
		.find(({ from, tip }) =>
			[0, 0.2, 0.4, 0.6, 0.8, 1].every((share) => {
				const point = { x: from.x + share * (tip.x - from.x), y: y + share * (tip.y - y) };
				return !others.some((box) => holds(box, point));
			})
		);
}

function padded(box: Box, by = MARGIN): Box {
	return { x: box.x - by, y: box.y - by, width: box.width + 2 * by, height: box.height + 2 * by };
}

/** Boxes that only touch must not seem to overlap through rounding. */
function shrunk(box: Box): Box {
	return padded(box, -0.01);
}
