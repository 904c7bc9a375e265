/**
 * Outlines are written as the points that they pass through: `x,y x,y …`, with `!` after a
 * corner. The ground is at y = 0, up is negative, figures face right, and the woodcutter is 100 tall.
 */
export interface Point {
	x: number;
	y: number;
	corner?: boolean;
}

const round = (value: number): number => Math.round(value * 10) / 10;
const pair = (x: number, y: number): string => `${round(x)} ${round(y)}`;

function parse(points: string): (Point & { width: number })[] {
	return points.split(' ').map((point) => {
		const [x = 0, y = 0, width = 0] = point.replace('!', '').split(',').map(Number);
		return { x, y, width, corner: point.endsWith('!') };
	});
}

function heading(from: Point, to: Point): Point {
	const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
	return { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
}

function trace(points: Point[], closed: boolean): string {
	const count = points.length;
	const at = (index: number): Point =>
		points[closed ? (index + count) % count : Math.min(count - 1, Math.max(0, index))]!;
	let path = `M${pair(at(0).x, at(0).y)}`;
	for (let index = 0; index < (closed ? count : count - 1); index++) {
		const [from, to] = [at(index), at(index + 1)];
		const reach = Math.hypot(to.x - from.x, to.y - from.y) * 0.36;
		const [leave, arrive] = [heading(at(index - 1), to), heading(from, at(index + 2))];
		const [out, back] = [from.corner ? 0 : reach, to.corner ? 0 : reach];
		path +=
			out || back
				? `C${pair(from.x + leave.x * out, from.y + leave.y * out)} ${pair(to.x - arrive.x * back, to.y - arrive.y * back)} ${pair(to.x, to.y)}`
				: `L${pair(to.x, to.y)}`;
	}
	return closed ? `${path}Z` : path;
}

/** Always wound clockwise, so that outlines joined into one path overlap without making holes. */
export function outline(points: Point[]): string {
	const area = points.reduce((sum, { x, y }, index) => {
		const next = points[(index + 1) % points.length]!;
		return sum + x * next.y - next.x * y;
	}, 0);
	return trace(area < 0 ? [...points].reverse() : points, true);
}

export function shape(...outlines: string[]): string {
	return outlines.map((points) => outline(parse(points))).join('');
}

/** Every point is a corner. */
export function angular(...outlines: string[]): string {
	return outlines.map((points) => outline(parse(points).map((at) => ({ ...at, corner: true })))).join('');
}

export function line(...lines: string[]): string {
	return lines.map((points) => trace(parse(points), false)).join('');
}

/** A limb, branch or tail along `x,y,width` points. */
export function taper(...spines: string[]): string {
	return spines
		.map((text) => {
			const spine = parse(text);
			const side = (sign: number): Point[] =>
				spine.map((at, index) => {
					const along = heading(spine[index - 1] ?? at, spine[index + 1] ?? at);
					const half = (sign * at.width) / 2;
					return { x: at.x - along.y * half, y: at.y + along.x * half, corner: at.width === 0 };
				});
			return outline([...side(1), ...side(-1).reverse()]);
		})
		.join('');
}

export function oval(x: number, y: number, across: number, down = across): string {
	const arc = `a${pair(across, down)} 0 0 1`;
	return `M${pair(x - across, y)}${arc} ${pair(2 * across, 0)}${arc} ${pair(-2 * across, 0)}Z`;
}

export function box(x: number, y: number, width: number, height: number): string {
	return `M${pair(x, y)}h${round(width)}v${round(height)}h${round(-width)}Z`;
}

/** Grows from its stalk at x, y. An angle of 0 points up, and 90 to the right. */
export function leaf(x: number, y: number, length: number, degrees: number, fatness = 0.36): string {
	const angle = (degrees * Math.PI) / 180;
	const [dx, dy] = [Math.sin(angle) * length, -Math.cos(angle) * length];
	const [mx, my] = [x + dx * 0.45, y + dy * 0.45];
	return `M${pair(x, y)}Q${pair(mx + dy * fatness, my - dx * fatness)} ${pair(x + dx, y + dy)}Q${pair(mx - dy * fatness, my + dx * fatness)} ${pair(x, y)}Z`;
}

export function repeat(count: number, cut: (index: number) => string): string {
	return Array.from({ length: count }, (_, index) => cut(index)).join('');
}

/** Leaves spread from one point, between two angles. */
export function fan(x: number, y: number, length: number, from: number, to: number, count: number): string {
	return repeat(count, (index) => leaf(x, y, length, from + ((to - from) * index) / (count - 1), 0.2));
}
