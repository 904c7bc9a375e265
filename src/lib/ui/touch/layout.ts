import type { OfferedAction as Action } from '../../runtime/views/valley';
import type { Box } from '../../art/paper/box';
import { overlaps } from '../bubbles/placement';
import type { Frame } from '../../art/valley/frame';
import { LENT, SPOTS, type Spot } from '../../runtime/actions/spots';

/** The least that a finger needs, in pixels. */
const FINGER = 44;
/** The strip under the figures' feet, where their captions are. */
export const CAPTION_STRIP = 26;
/** The top of the picture is left for hurrying a line. */
const SKY = 48;
/** In a large picture a button is at least this many units of the art across. */
const CORE_UNITS = 28;
const WINGS_UNITS = 100;
const LEAN = 12;
const WIDEST_SPOT = 112;
const DEEPEST_ROW = 136;
const MARGIN = 8;
const UNEVEN = [0.3, 0.9, 0.1, 0.7, 1, 0.2];

/** An action, and the part of the picture that is its button. */
export interface Target {
	action: Action;
	box: Box;
	/** It stands in the foreground, and is drawn in its button. */
	spot?: Spot;
}

/**
 * Gives each action a box that a finger can hit and that overlaps no other. `layers` hold the figures and then
 * the scenery behind them, in pixels. What is hidden behind something else is offered in the foreground instead.
 */
export function layOut(
	actions: Action[],
	marked: Action | undefined,
	layers: Map<string, Box>[],
	frame: Frame
): Target[] {
	const shown = actions.filter((action) => action === marked || !action.spare);
	const upstage = onFigures(shown, layers, frame);
	const rest = shown.filter((action) => !upstage.some((target) => target.action === action));
	const targets = [...upstage, ...inForeground(rest, marked, frame)];
	return shown.flatMap((action) => targets.find((target) => target.action === action) ?? []);
}

function onFigures(actions: Action[], layers: Map<string, Box>[], frame: Frame): Target[] {
	const claims: (Target & { reach: Box })[] = [];
	const spread = (axis: Axis): void => {
		for (const claim of claims) {
			const others = claims.filter((other) => other !== claim).map(({ box }) => box);
			claim.box = grown(claim.box, claim.reach, others, axis);
		}
	};
	for (const marks of layers) {
		for (const [name, mark] of marks) {
			const action = actions.find(({ on }) => on === name);
			const reach = reachOf(mark, frame);
			const box = action && freeCore(mark, reach, claims, frame);
			if (box) claims.push({ action, box, reach });
		}
		spread(DOWN);
	}
	spread(ACROSS);
	return claims.map(({ action, box }) => ({ action, box }));
}

/** The most that a button may cover: the figure and a little beside it, down to its caption. */
function reachOf(mark: Box, { width, horizon }: Frame): Box {
	const half = Math.max(mark.width / 2 + 4, FINGER / 2 + LEAN);
	const centre = mark.x + mark.width / 2;
	const x = Math.max(0, Math.round(centre - half));
	const y = Math.round(Math.min(Math.max(SKY, mark.y - 6), horizon - FINGER));
	return { x, y, width: Math.min(width, Math.round(centre + half)) - x, height: horizon + CAPTION_STRIP - y };
}

/**
 * The finger's width of free picture that is nearest the middle of the figure. Those towards the wings lean
 * outwards, to leave room for what stands between them and the woodcutter.
 */
function freeCore(mark: Box, reach: Box, taken: Target[], { width, unit }: Frame): Box | undefined {
	const size = Math.max(FINGER, Math.round(CORE_UNITS * unit));
	const offCentre = mark.x + mark.width / 2 - width / 2;
	const lean = Math.abs(offCentre) > WINGS_UNITS * unit ? Math.sign(offCentre) * LEAN : 0;
	const away = ({ x, y }: Box): number =>
		Math.hypot(x + (size - mark.width) / 2 - mark.x - lean, y + (size - mark.height) / 2 - mark.y);
	let best: Box | undefined;
	for (let x = reach.x; x + size <= reach.x + reach.width; x++)
		for (let y = reach.y; y + size <= reach.y + reach.height; y += size / 8) {
			const core = { x, y: Math.floor(y), width: size, height: size };
			if (best && away(core) >= away(best)) continue;
			if (overlaps(core, mark) && !taken.some(({ box }) => overlaps(box, core))) best = core;
		}
	return best;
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

function inForeground(actions: Action[], marked: Action | undefined, frame: Frame): Target[] {
	const standing = new Map<Spot, Action>();
	// Whatever has lost its figure comes last, so that it turns nothing out of its own place.
	for (const action of [...actions].sort((a, b) => Number(Boolean(a.on)) - Number(Boolean(b.on))))
		if (action.spot && !standing.has(action.spot)) standing.set(action.spot, action);
	const homeless = actions.filter((action) => ![...standing.values()].includes(action));
	if (marked && homeless.includes(marked))
		standing.set(LENT.find((spot) => !standing.has(spot)) ?? marked.spot ?? 'occasion', marked);
	for (const action of homeless.filter((action) => action !== marked && (action.call || action.on))) {
		const spot = action.spot && LENT.find((spot) => !standing.has(spot));
		if (spot) standing.set(spot, action);
	}
	return [...standing].map(([spot, action]) => ({ action, spot, box: boxOf(spot, frame) }));
}

/** Two rows on a phone held upright; in a wide picture they are shuffled into one. */
function boxOf(spot: Spot, { width, horizon, foreground }: Frame): Box {
	const row = SPOTS.findIndex((spots) => spots.some((other) => other === spot));
	const column = SPOTS[row]!.findIndex((other) => other === spot);
	const depth = foreground - CAPTION_STRIP;
	const rows = width < 2 * (SPOTS[0].length * FINGER + MARGIN) || depth > DEEPEST_ROW ? 2 : 1;
	const columns = (SPOTS[0].length * 2) / rows;
	const across = Math.floor(Math.min(WIDEST_SPOT, (width - 2 * MARGIN) / columns));
	const down = Math.floor(depth / rows);
	const left = Math.round((width - across * columns) / 2);
	const [x, y] = rows === 2 ? [column, row] : [2 * column + row, 0];
	// Where there is depth to spare they stand unevenly, as things do.
	const slack = Math.round(Math.max(0, down - 64) * 0.55);
	const drift = Math.round(slack * UNEVEN[x % UNEVEN.length]!);
	return {
		x: left + x * across,
		y: horizon + CAPTION_STRIP + y * down + drift,
		width: across,
		height: down - slack
	};
}
