import type { Composition } from './model';

/** The earth under the figures' feet, in units of the art. */
export const FLOOR = 18;
/** How far the land has been cut to each side. */
const LAND = 470;

interface Frame {
	width: number;
	height: number;
	/** How much of its top lies under the title and its buttons. */
	headroom: number;
}

/** How many pixels a unit of the art takes, and how far the art is moved, to bring the view into the frame. */
export function aim(
	{ width, height, centre = 0 }: Composition['view'],
	frame: Frame
): { unit: number; x: number; y: number } {
	const fitting = Math.min(frame.width / width, (frame.height - frame.headroom) / (height + FLOOR));
	const unit = Math.max(fitting, frame.width / 2 / (LAND - Math.abs(centre)));
	return { unit, x: -centre * unit, y: -FLOOR * unit };
}
