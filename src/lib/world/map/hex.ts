import * as v from 'valibot';
import { amount } from '../../kernel/schema';
import { msg } from '../../kernel/wording';

export const DIRECTIONS = [
	msg('east'),
	msg('southeast'),
	msg('southwest'),
	msg('west'),
	msg('northwest'),
	msg('northeast'),
	msg('here')
] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** Saves refer to nodes by number, so the valley's shape and numbering must never change. */
export const RADIUS = 6;

/** Axial coordinates of a pointy-topped hex: q grows to the east, r to the southeast. */
export interface Hex {
	q: number;
	r: number;
}

const CENTRE_HEX: Hex = { q: 0, r: 0 };
const across = Array.from({ length: 2 * RADIUS + 1 }, (_, index) => index - RADIUS);

function span(a: Hex, b: Hex): number {
	return Math.max(Math.abs(a.q - b.q), Math.abs(a.r - b.r), Math.abs(a.q + a.r - b.q - b.r));
}

const HEXES = across
	.flatMap((r) => across.map((q) => ({ q, r })))
	.filter((hex) => span(hex, CENTRE_HEX) <= RADIUS);

/** Every node, row by row from the northwest. */
export const NODES: readonly number[] = HEXES.map((_, node) => node);
export const CENTRE = (NODES.length - 1) / 2;

export function hexOf(node: number): Hex {
	return HEXES[node] ?? CENTRE_HEX;
}

export function distance(from: number, to: number): number {
	return span(hexOf(from), hexOf(to));
}

export function within(node: number, hexes: number): number[] {
	return NODES.filter((other) => distance(node, other) <= hexes);
}

const ADJACENT: number[][] = [];

export function adjacent(node: number): readonly number[] {
	if (!HEXES[node]) return [];
	return (ADJACENT[node] ??= within(node, 1).filter((other) => other !== node));
}

/** The centre of a node on a page, with adjacent centres 1 apart and y growing southwards. */
export function pointOf(node: number): { x: number; y: number } {
	const { q, r } = hexOf(node);
	return { x: q + r / 2, y: (r * Math.sqrt(3)) / 2 };
}

export function directionTo(from: number, to: number): Direction {
	if (from === to) return 'here';
	const [a, b] = [pointOf(from), pointOf(to)];
	// The nudge settles exact ties the same way in every browser.
	const sixths = Math.round(Math.atan2(b.y - a.y, b.x - a.x) / (Math.PI / 3) + 1e-6);
	return DIRECTIONS[(sixths + 6) % 6] ?? 'here';
}

/** The quickest way from one node to another, or to any that passes a test, without the first; undefined if there is none. */
export function quickest(
	from: number,
	to: number | ((node: number) => unknown),
	stepsFrom: (node: number) => Iterable<{ node: number; seconds: number }>
): number[] | undefined {
	const cost = NODES.map(() => Infinity);
	const before = new Map<number, number>();
	const open = new Set([from]);
	cost[from] = 0;
	while (open.size > 0) {
		let [node, least] = [from, Infinity];
		for (const other of open) if (cost[other]! < least) least = cost[(node = other)]!;
		if (typeof to === 'number' ? node === to : to(node)) return routeBack(node, before);
		open.delete(node);
		for (const step of stepsFrom(node)) {
			if (least + step.seconds >= cost[step.node]!) continue;
			cost[step.node] = least + step.seconds;
			before.set(step.node, node);
			open.add(step.node);
		}
	}
	return undefined;
}

function routeBack(node: number, before: ReadonlyMap<number, number>): number[] {
	const previous = before.get(node);
	return previous === undefined ? [] : [...routeBack(previous, before), node];
}

/** A distance in a data file. */
export const hexes = v.pipe(amount, v.integer(), v.maxValue(RADIUS));
