import type { Box } from '../../art/paper/box';
import type { Frame } from '../../art/valley/frame';
import { clamp } from '../../kernel/values';
import { holds, middleOf, overlaps, sharedArea, type Marks } from '../parts/boxes';

/** The least that a finger needs, in pixels. */
export const FINGER = 44;
/** The strip under the figures' feet, where their captions are. */
export const CAPTION_STRIP = 26;
/** The top of the picture is left for hurrying a line. */
const SKY = 48;
/** In a large picture a button is at least this many units of the art across. */
const LEAST_UNITS = 28;
/** A button further than this many units from the middle leans outwards, to leave room for those nearer in. */
const OUTER_UNITS = 100;
const LEAN = 12;

/** It stands well above the figures, and its button and its caption stay up there with it. */
export const ALOFT = 'own_tree';

/** A figure or a piece of scenery that can be touched. */
export interface Drawing {
	/** A touch here is its own, whichever button lies underneath. */
	drawn: Box;
	/** Where two drawings overlap, the higher has the touch. */
	rank: number;
	/** At least a finger wide, and clear of the other buttons. There is none if the picture is too crowded. */
	button?: Box;
}

/** Finds a button for each of the named figures and pieces of scenery. The first figure always has the first pick. */
export function placeButtons(
	names: string[],
	figures: Marks,
	scenery: Marks,
	frame: Frame
): Record<string, Drawing> {
	const [front, back] = [figures, scenery].map((marks) =>
		Object.entries(marks).flatMap(([name, drawn]) => (names.includes(name) ? { name, drawn, rank: 0 } : []))
	) as [Named[], Named[]];
	const all = [...front, ...back];
	// What is small stands before what is large, or is held by it.
	const largestFirst = (a: Drawing, b: Drawing): number =>
		b.drawn.width * b.drawn.height - a.drawn.width * a.drawn.height;
	const stack = [...[...back].sort(largestFirst), ...[...front].sort(largestFirst)];
	stack.forEach((drawing, index) => (drawing.rank = index + 1));

	const placeInTurn = (order: Named[]): Named[] => {
		for (const own of all) own.button = undefined;
		for (const own of order) own.button = leastButton(own, all, frame);
		return all.filter(({ button }) => !button);
	};
	// What found no room tries again with the first pick, which stands if it leaves fewer out.
	const left = placeInTurn(all);
	if (left.length && placeInTurn([...new Set([all[0]!, ...left, ...all])]).length >= left.length)
		placeInTurn(all);
	for (const axis of [DOWN, ACROSS])
		for (const own of all) {
			const larger = own.button && grown(own.button, reachOf(own, frame), buttonsBesides(own, all), axis);
			if (larger && answersInTheMiddle(larger, own, all)) own.button = larger;
		}
	return Object.fromEntries(all.map(({ name, ...drawing }) => [name, drawing]));
}

type Named = Drawing & { name: string };

function buttonsBesides(own: Drawing, all: Drawing[]): Box[] {
	return all.flatMap((other) => (other !== own && other.button) || []);
}

/** Voice control and screen readers press a button in its middle, so no other drawing may have the touch there. */
function answersInTheMiddle(button: Box, own: Drawing, all: Drawing[]): boolean {
	const middle = middleOf(button);
	const rank = holds(own.drawn, middle, -1) ? own.rank : 0;
	return !all.some((other) => other !== own && other.rank > rank && holds(other.drawn, middle, 1));
}

/** The most that a button may cover: the figure and a little beside it, down to its caption. */
function reachOf({ name, drawn }: Named, { width, horizon }: Frame): Box {
	const half = Math.max(drawn.width / 2 + 4, FINGER / 2 + LEAN);
	const centre = middleOf(drawn).x;
	const x = Math.max(0, Math.round(centre - half));
	const y = Math.round(Math.min(Math.max(SKY, drawn.y - LEAN), horizon - FINGER));
	const foot = Math.round(name === ALOFT ? drawn.y + drawn.height : horizon) + CAPTION_STRIP;
	return { x, y, width: Math.min(width, Math.round(centre + half)) - x, height: foot - y };
}

/** The free square that is nearest the middle of the drawing, and has least of any other drawing in it. */
function leastButton(own: Named, all: Drawing[], frame: Frame): Box | undefined {
	const size = Math.max(FINGER, Math.round(LEAST_UNITS * frame.unit));
	const reach = reachOf(own, frame);
	if (Math.min(reach.width, reach.height) < size) return undefined;
	const taken = buttonsBesides(own, all).filter((box) => overlaps(box, reach));
	const others = all.flatMap((other) => (other !== own && overlaps(other.drawn, reach) ? other.drawn : []));
	const middle = middleOf(own.drawn);
	const offCentre = middle.x - frame.width / 2;
	const lean = Math.abs(offCentre) > OUTER_UNITS * frame.unit ? Math.sign(offCentre) * LEAN : 0;
	const wanted = { x: middle.x + lean - size / 2, y: middle.y - size / 2 };
	// The best place is the wanted one, or else one that touches whatever is in the way.
	const places = ([at, length]: Axis): number[] => {
		const edges = [...taken, ...others].flatMap((box) => [box[at] - size, box[at] + box[length]]);
		const last = reach[at] + reach[length] - size;
		return [...new Set([wanted[at], ...edges].map((place) => Math.round(clamp(place, reach[at], last))))];
	};
	const cost = (box: Box): number =>
		Math.hypot(box.x - wanted.x, box.y - wanted.y) +
		others.reduce((sum, other) => sum + (2 * sharedArea(box, other)) / size, 0);
	const ys = places(DOWN);
	return places(ACROSS)
		.flatMap((x) => ys.map((y) => ({ x, y, width: size, height: size })))
		.filter((box) => overlaps(box, own.drawn) && !taken.some((other) => overlaps(box, other)))
		.filter((box) => answersInTheMiddle(box, own, all))
		.sort((a, b) => cost(a) - cost(b))[0];
}

const ACROSS = ['x', 'width'] as const;
const DOWN = ['y', 'height'] as const;
type Axis = typeof ACROSS | typeof DOWN;

function grown(box: Box, reach: Box, others: Box[], [at, size]: Axis): Box {
	const lane = others.filter((other) => overlaps(other, { ...box, [at]: reach[at], [size]: reach[size] }));
	const before = lane.filter((other) => other[at] < box[at]).map((other) => other[at] + other[size]);
	const after = lane.filter((other) => other[at] > box[at]).map((other) => other[at]);
	const start = Math.max(reach[at], ...before);
	return { ...box, [at]: start, [size]: Math.min(reach[at] + reach[size], ...after) - start };
}
