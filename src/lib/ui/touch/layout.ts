import type { Box } from '../../art/paper/box';
import type { Frame } from '../../art/valley/frame';
import { own } from '../../kernel/values';
import { LENT, SPOTS, type Spot } from '../../runtime/actions/spots';
import type { OfferedAction as Action } from '../../runtime/views/valley';
import { middleOf } from '../parts/boxes';
import { captionRow, type Caption } from './captions';
import { ALOFT, CAPTION_STRIP, FINGER, type Drawing } from './figure-buttons';

const WIDEST_SPOT = 112;
const DEEPEST_ROW = 136;
const MARGIN = 8;
const UNEVEN = [0.3, 0.9, 0.1, 0.7, 1, 0.2];
/** Scenery that can be touched, but is too far off to have a word under it unless the hint asks for it. */
const DISTANT = ['glimpse'];

/** An action, and the part of the picture that is its button. */
export interface Target {
	action: Action;
	box: Box;
	/** It stands in the foreground, and is drawn in its button. */
	spot?: Spot;
	/** Its figure or scenery, which answers a touch even if the button had to go in the foreground. */
	drawing?: Drawing;
	caption?: Caption;
}

/** The actions that are in the picture. `marked` is the id of the one that the hint points to. */
export function inThePicture(actions: Action[], marked: string | undefined): Action[] {
	return actions.filter(({ id, spare }) => id === marked || !spare);
}

/** Gives each action the button on its drawing, or else a spot in the foreground, and a caption. */
export function layOut(
	actions: Action[],
	marked: string | undefined,
	drawings: Record<string, Drawing>,
	frame: Frame
): Target[] {
	// Of two actions on one figure, the earlier has it.
	const drawingOf = (action: Action): Drawing | undefined =>
		action.on && actions.find(({ on }) => on === action.on) === action ? own(drawings, action.on) : undefined;
	const rest = actions.filter((action) => !drawingOf(action)?.button);
	const standing = inForeground(
		rest,
		rest.find(({ id }) => id === marked),
		frame
	);
	const targets = actions.flatMap((action): Target | [] => {
		const drawing = drawingOf(action);
		const place = drawing?.button ? { box: drawing.button } : standing.find((one) => one.action === action);
		return place ? { ...place, action, drawing } : [];
	});
	const rowOf = ({ action, spot }: Target): number =>
		spot ? (rowsIn(frame) === 2 ? rowOfSpot(spot) : 0) : action.on === ALOFT ? -2 : -1;
	const captioned = targets.filter(
		({ action }) => action.id === marked || !DISTANT.includes(action.on ?? '')
	);
	for (const index of [-2, -1, 0, 1]) {
		const row = captioned.filter((target) => rowOf(target) === index);
		const things = row.map(({ action, box, spot, drawing }) => ({
			action,
			middle: middleOf(drawing && !spot ? drawing.drawn : box).x,
			urged: action.id === marked
		}));
		captionRow(things, frame.width).forEach((caption, place) => (row[place]!.caption = caption));
	}
	return targets;
}

/** How far down the picture a thing's caption ends. */
export function captionFoot({ action, box, spot, drawing }: Target, { horizon }: Frame): number {
	if (spot) return box.y + box.height;
	return (drawing && action.on === ALOFT ? drawing.drawn.y + drawing.drawn.height : horizon) + CAPTION_STRIP;
}

function inForeground(actions: Action[], marked: Action | undefined, frame: Frame): Target[] {
	const standing = new Map<Spot, Action>();
	// What has no room on its figure comes last, so that it takes no spot from the thing that belongs there.
	for (const action of [...actions].sort((a, b) => Number(Boolean(a.on)) - Number(Boolean(b.on))))
		if (action.spot && !standing.has(action.spot)) standing.set(action.spot, action);
	const unplaced = actions.filter((action) => ![...standing.values()].includes(action));
	if (marked && unplaced.includes(marked))
		standing.set(LENT.find((spot) => !standing.has(spot)) ?? marked.spot ?? 'occasion', marked);
	for (const action of unplaced.filter((action) => action !== marked && (action.call || action.on))) {
		const spot = action.spot && LENT.find((spot) => !standing.has(spot));
		if (spot) standing.set(spot, action);
	}
	return [...standing].map(([spot, action]) => ({ action, spot, box: boxOf(spot, frame) }));
}

function rowOfSpot(spot: Spot): number {
	return SPOTS.findIndex((spots) => spots.some((other) => other === spot));
}

/** Two rows on a phone held upright; in a wide picture they are interleaved in one. */
function rowsIn({ width, foreground }: Frame): number {
	return width < 2 * (SPOTS[0].length * FINGER + MARGIN) || foreground - CAPTION_STRIP > DEEPEST_ROW ? 2 : 1;
}

function boxOf(spot: Spot, frame: Frame): Box {
	const { width, horizon, foreground } = frame;
	const row = rowOfSpot(spot);
	const column = SPOTS[row]!.findIndex((other) => other === spot);
	const depth = foreground - CAPTION_STRIP;
	const rows = rowsIn(frame);
	const columns = (SPOTS[0].length * 2) / rows;
	const across = Math.floor(Math.min(WIDEST_SPOT, (width - 2 * MARGIN) / columns));
	const down = Math.floor(depth / rows);
	const left = Math.round((width - across * columns) / 2);
	const [x, y] = rows === 2 ? [column, row] : [2 * column + row, 0];
	// Where there is depth to spare they stand unevenly, so that they do not look like a grid.
	const slack = Math.round(Math.max(0, down - 64) * 0.55);
	const drift = Math.round(slack * UNEVEN[x % UNEVEN.length]!);
	return {
		x: left + x * across,
		y: horizon + CAPTION_STRIP + y * down + drift,
		width: across,
		height: down - slack
	};
}
