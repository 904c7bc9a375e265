import {
	blue,
	brown,
	ember,
	fan,
	glow,
	ink,
	leaf,
	moon,
	moss,
	oval,
	pale,
	repeat,
	taper,
	turned,
	type Picture
} from './paper';

/** Repeats a cut round a centre, giving it each place and the heading that leads there. */
export function ring(
	x: number,
	y: number,
	radius: number,
	count: number,
	cut: (x: number, y: number, degrees: number) => string
): string {
	return repeat(count, (index) => {
		const angle = (index / count) * 2 * Math.PI;
		return cut(x + Math.sin(angle) * radius, y - Math.cos(angle) * radius, (index / count) * 360);
	});
}

/** Round spots of one size, at `x,y` points. */
export function spots(radius: number, points: string): string {
	return points
		.split(' ')
		.map((point) => {
			const [x = 0, y = 0] = point.split(',').map(Number);
			return oval(x, y, radius);
		})
		.join('');
}

export function sparkle(x: number, y: number, reach: number): string {
	return `M${x} ${y - reach}Q${x} ${y} ${x + reach} ${y}Q${x} ${y} ${x} ${y + reach}Q${x} ${y} ${x - reach} ${y}Q${x} ${y} ${x} ${y - reach}Z`;
}

export function petals(x: number, y: number, reach: number, count = 5): string {
	return ring(x, y, reach * 0.58, count, (across, down) => oval(across, down, reach * 0.42));
}

/** One wisp, rising from x, y. */
export function steam(x: number, y: number): string {
	return taper(`${x},${y},0 ${x - 3},${y - 7},5 ${x + 3},${y - 16},4 ${x},${y - 24},0`);
}

export const flame: Picture = [
	ember('50,96 22,80 20,46! 32,56! 38,28 56,2! 62,30 70,44! 80,32! 80,76'),
	glow('50,94 34,80 40,58 52,36! 60,58 67,80'),
	pale('50,92 43,83 51,66! 57,83')
];

export const snowflake: Picture = [0, 60, 120, 180, 240, 300].flatMap((degrees) =>
	turned(degrees, moon.line(6, '50,50 50,7', '39,15! 50,26! 61,15!'))
);

export function apple(skin: typeof ember): Picture {
	return [
		brown.line(5, '50,34 49,20 43,10'),
		moss(leaf(50, 24, 34, 62, 0.42)),
		skin('50,33! 70,27 87,46 82,76 64,93 50,90 36,93 18,76 13,46 30,27'),
		pale(taper('33,38,0 24,49,6 25,64,0'))
	];
}

export const feather: Picture = turned(
	38,
	blue('50,-8! 64,10 68,34! 60,42! 69,42! 66,66 50,86! 36,72 32,54! 41,58! 31,44! 35,14'),
	moon('50,-8! 50,86! 36,72 32,54! 41,58! 31,44! 35,14'),
	ink.line(3, '51,22 61,13', '51,35 64,24', '51,61 65,50', '51,73 62,64'),
	pale(taper('50,4,0 50,60,4 50,106,4'))
);

/** A tuft standing on the bottom edge. */
export function grass(x: number, height = 20): string {
	return fan(x, 98, height, -40, 40, 4);
}
