import type { Sight } from '../scenery/land';
import type { Frame } from './frame';
import type { SceneModel } from './model';

/** How fast each plane goes by on a journey, against the ground. */
export const PACES = { far: 0.08, middle: 0.3, built: 0.7, near: 0.7, front: 1 };

/** The ground goes by for this many units, in this many seconds, and then stops. As motion.css has it. */
const PASSAGE = { units: 960, walking: 30, fleeing: 12 };
/** A view stays while the next fades in, and the game may be a moment late with that. */
const SPARE_SECONDS = 2;
/** Lengths are rounded up to this, so that the land is not cut again whenever someone walks on. */
const STEP = 60;

/** In units: half the width of the picture, and how far the ground will go by. */
export interface Span {
	half: number;
	passage: number;
}

/** In a large picture the banks stay small, so that they all fit under the figures. */
export const bankScale = (unit: number): number => Math.min(1, Math.max(0.6, 1.4 / unit));

export const roundUp = (units: number): number => Math.ceil(units / STEP) * STEP;

/** In units, from centre stage to the edge of the picture. */
export function halfView({ width, unit }: Pick<Frame, 'width' | 'unit'>): number {
	return width ? roundUp(width / unit / 2) : 0;
}

/** How far the ground moves before this view gives way to the next. */
export function passage({ doing, stepSeconds }: Pick<SceneModel, 'doing' | 'stepSeconds'>): number {
	if (stepSeconds === undefined) return 0;
	const whole = doing === 'flee' ? PASSAGE.fleeing : PASSAGE.walking;
	return roundUp(PASSAGE.units * Math.min(1, (stepSeconds + SPARE_SECONDS) / whole));
}

/** The stretch of a plane that comes into view. A phone sees a third of the land, and the rest need not be cut. */
export function sightOf(half: number, moved: number): Sight {
	return { left: half, right: half + moved };
}
