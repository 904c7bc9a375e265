import type { Box } from '../paper/box';
import type { Piece } from '../paper/piece';
import type { Figure } from './blocking';

/** How the valley is fitted to the screen, in pixels. */
export interface Frame {
	width: number;
	/** How far down the figures' feet are. */
	horizon: number;
	/** The depth of ground below them in which things can stand. */
	foreground: number;
	/** One unit of the art: the woodcutter is 100 tall. */
	unit: number;
}

/** In units: the least sky that is shown, and the most scenery that there is from side to side. */
const HEADROOM = 265;
const SCENERY = 940;

/** To show more sky than the least, the figures are made no smaller than this. */
const COMFORTABLE_UNIT = 1.2;

/** `view` and `sky` are the width and the height that should be in sight, in units. */
export function frameOf(width: number, horizon: number, foreground: number, view: number, sky = 0): Frame {
	const tallest = Math.min(horizon / HEADROOM, Math.max(COMFORTABLE_UNIT, horizon / sky));
	const unit = Math.max(Math.min(width / view, tallest), width / SCENERY);
	return { width, horizon, foreground, unit };
}

type Point = [x: number, y: number];
type Placing = (point: Point) => Point;

function within({ at = [0, 0], pivot = [0, 0], turn = 0, size = 1 }: Piece, outer: Placing): Placing {
	const [cos, sin] = [Math.cos((turn * Math.PI) / 180) * size, Math.sin((turn * Math.PI) / 180) * size];
	return (point) => {
		const [x, y] = [point[0] - pivot[0], point[1] - pivot[1]];
		return outer([at[0] + pivot[0] + x * cos - y * sin, at[1] + pivot[1] + x * sin + y * cos]);
	};
}

function marksIn(piece: Piece, outer: Placing): [string, Box][] {
	const place = within(piece, outer);
	const inner = [...(piece.behind ?? []), ...(piece.front ?? [])].flatMap((part) => marksIn(part, place));
	if (!piece.mark) return inner;
	const [left, top, width, height] = piece.mark.box;
	const corners = [left, left + width].flatMap((x) => [place([x, top]), place([x, top + height])]);
	const [xs, ys] = [corners.map(([x]) => x), corners.map(([, y]) => y)];
	const [x, y] = [Math.min(...xs), Math.min(...ys)];
	return [[piece.mark.actor, { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y }], ...inner];
}

/** Where each figure is on the screen when it stands still, the nearest first. */
export function marksOf(figures: Figure[], { width, horizon, unit }: Frame): Record<string, Box> {
	return Object.fromEntries(
		figures.flatMap(({ key, actor, piece, x: across, facesLeft }) => {
			const place: Placing = ([x, y]) => [
				width / 2 + (across + (facesLeft ? -x : x)) * unit,
				horizon + y * unit
			];
			// Two creatures of a kind are told apart by their keys.
			const named = (name: string): string => (name === actor && actor !== 'woodcutter' ? key : name);
			return marksIn(piece, place).map(([name, box]): [string, Box] => [named(name), box]);
		})
	);
}
