import type { Box } from '../../art/paper/box';
import { clamp } from '../../kernel/values';

export interface Point {
	x: number;
	y: number;
}

/** Where each figure or piece of scenery is drawn, in pixels, by its name. */
export type Marks = Record<string, Box>;

/** A place in a row. */
export interface Slot {
	middle: number;
	width: number;
}

export function middleOf({ x, y, width, height }: Box): Point {
	return { x: x + width / 2, y: y + height / 2 };
}

export function holds({ x, y, width, height }: Box, point: Point, margin = 0): boolean {
	return Math.max(x - point.x, point.x - x - width, y - point.y, point.y - y - height) <= margin;
}

export function overlaps(a: Box, b: Box): boolean {
	return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function sharedArea(a: Box, b: Box): number {
	const across = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
	const down = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
	return Math.max(0, across) * Math.max(0, down);
}

/** Moves slots apart until none overlap and all are within the room. If they cannot all fit, each is narrowed. */
export function spreadOut(wanted: Slot[], room: number): Slot[] {
	const total = wanted.reduce((sum, { width }) => sum + width, 0);
	const scale = Math.min(1, room / total);
	const slots = wanted.map(({ middle, width }) => ({ middle, width: width * scale }));
	const row = [...slots].sort((a, b) => a.middle - b.middle);
	let before = 0;
	// The free room to the left of each slot must not lessen along the row.
	const packed = row.map(({ width }) => (before += width) - width / 2);
	const free = row.map(({ middle }, index) => middle - packed[index]!);
	row.forEach((slot, index) => {
		const even = (Math.max(...free.slice(0, index + 1)) + Math.min(...free.slice(index))) / 2;
		slot.middle = packed[index]! + clamp(even, 0, Math.max(0, room - total));
	});
	return slots;
}
