import type { Random } from '../../kernel/random';
import { angular, fan, leaf, outline, oval, repeat, shape, taper, type Point } from '../paper/paths';
import { ink, type Bough, type Cut } from '../paper/piece';

/** Cuts one growing thing with its foot at x, y. */
export type Plant = (x: number, y: number, height: number, random: Random) => string;

export const pine: Plant = (x, y, height, random) => {
	const tiers = Math.round(4 + height / 26);
	const side = (sign: number): Point[] =>
		Array.from({ length: tiers }, (_, tier): Point[] => {
			const down = (tier + 1) / tiers;
			const [reach, at] = [
				sign * height * (0.03 + down * random.between(0.17, 0.22)),
				y - height * (1 - down * 0.88)
			];
			const drop = height / tiers;
			return [
				{ x: x + reach * 0.62, y: at - drop * 0.36 },
				{ x: x + reach, y: at - drop * 0.08, corner: true },
				{ x: x + reach * (tier === tiers - 1 ? 0.08 : 0.42), y: at - drop * 0.04, corner: true }
			];
		}).flat();
	const trunk = height * 0.02;
	return (
		outline([{ x, y: y - height, corner: true }, ...side(1), ...side(-1).reverse()]) +
		angular(`${x - trunk},${y + 6} ${x},${y - height} ${x + trunk},${y + 6}`)
	);
};

/** A mass of foliage with single leaves standing out round its edge. */
export function bough(x: number, y: number, radius: number, random: Random): string {
	const count = Math.round(8 + radius * 0.9);
	return (
		oval(x, y, radius, radius * 0.66) +
		repeat(count, (index) => {
			const angle = (index / count) * 2 * Math.PI;
			const [across, up] = [Math.sin(angle) * radius * 0.88, Math.cos(angle) * radius * 0.56];
			return leaf(
				x + across,
				y - up,
				random.between(4, 7) + radius / 5,
				angle * 57.3 + random.between(-35, 35),
				0.44
			);
		})
	);
}

/** Boughs in full leaf, which remember where they are so that the seasons can change them. */
export function foliage(boughs: readonly Bough[], random: Random): Cut {
	return { ...ink(...boughs.map(([x, y, radius]) => bough(x, y, radius, random))), boughs };
}

/** Cuts a plant that sheds its leaves: its wood, and then its foliage. */
export type Deciduous = (...place: Parameters<Plant>) => Cut[];

export const leafyTree: Deciduous = (x, y, height, random) => {
	const at = (across: number, up: number, width: number): string =>
		`${x + across * height},${y - up * height},${width * height}`;
	const boughs = [-0.2, 0.02, 0.21].map((across, index): Bough => [
		x + across * height,
		y - height * (index === 1 ? 0.82 : random.between(0.56, 0.68)),
		height * 0.2,
		x + (index - 1) * 0.17 * height,
		y - height * (index === 1 ? 0.72 : 0.53)
	]);
	const wood = taper(
		`${at(0, -0.05, 0.1)} ${at(0.01, 0.25, 0.055)} ${at(0, 0.75, 0.02)}`,
		`${at(0, 0.28, 0.04)} ${at(-0.12, 0.42, 0.028)} ${at(-0.19, 0.6, 0.01)}`,
		`${at(0, 0.34, 0.04)} ${at(0.13, 0.46, 0.028)} ${at(0.2, 0.6, 0.01)}`
	);
	return [ink(wood), foliage(boughs, random)];
};

/** The same tree as one outline, for pictures that have no seasons. */
export const broadleaf: Plant = (...place) =>
	leafyTree(...place)
		.map(({ path }) => path)
		.join('');

/** Leafless, and bent by the wind. */
export const thorn: Plant = (x, y, height, random) => {
	const branch = (fromX: number, fromY: number, length: number, angle: number, depth: number): string => {
		const [toX, toY] = [fromX + Math.sin(angle) * length, fromY - Math.cos(angle) * length];
		const width = length * 0.055 * depth;
		const bend = `${(fromX + toX) / 2 - length * 0.08},${(fromY + toY) / 2 - length * 0.04},${width * 0.75}`;
		const limb = taper(`${fromX},${fromY},${width} ${bend} ${toX},${toY},${depth > 1 ? width * 0.6 : 0}`);
		const twig = (side: number): string =>
			branch(
				toX,
				toY,
				length * random.between(0.6, 0.82),
				angle + (side - 0.4) * random.between(0.7, 1.3),
				depth - 1
			);
		return depth > 1 ? limb + repeat(2, twig) : limb;
	};
	return branch(x, y + 4, height * 0.42, 0.15, 4);
};

export const bush: Deciduous = (x, y, height, random) => [
	foliage([[x, y - height * 0.3, height * 0.7, x, y + 2]], random)
];

export const grass: Plant = (x, y, height, random) =>
	repeat(5, (blade) =>
		leaf(x + blade, y + 2, height * random.between(0.6, 1.1), blade * 15 - 30 + random.between(-8, 8), 0.1)
	);

export const fern: Plant = (x, y, height, random) =>
	repeat(3, (frond) => {
		let [stemX, stemY, angle] = [x, y + 2, (frond - 1) * 22 + random.between(-8, 8)];
		return repeat(8, (step) => {
			const length = height * 0.3 * (1 - step / 10);
			const stem = leaf(stemX, stemY, height / 4, angle, 0.1);
			stemX += (Math.sin(angle / 57.3) * height) / 8;
			stemY -= (Math.cos(angle / 57.3) * height) / 8;
			angle *= 1.2;
			return (
				stem + leaf(stemX, stemY, length, angle - 62, 0.22) + leaf(stemX, stemY, length, angle + 62, 0.22)
			);
		});
	});

export const flower: Plant = (x, y, height, random) => {
	const top = x + random.between(-4, 4);
	return (
		taper(`${x},${y + 2},1.2 ${x},${y - height / 2},1 ${top},${y - height},.8`) +
		fan(x, y - height * 0.3, height * 0.36, -45, 45, 2) +
		repeat(7, (petal) => leaf(top, y - height, 4.6, petal * 51.4, 0.4))
	);
};

export const reeds: Plant = (x, y, height, random) =>
	grass(x, y, height * 0.75, random) +
	repeat(2, (stalk) => {
		const [tip, top] = [x + stalk * 11 - 4, y - height * random.between(0.8, 1.1)];
		return (
			taper(`${x + 2},${y + 2},1.2 ${tip},${top + 10},.9 ${tip},${top - 4},0`) + oval(tip, top + 6, 1.7, 5.4)
		);
	});

export const rock: Plant = (x, y, height, random) => {
	const at = (across: number, up: number): string =>
		`${x + (across + random.between(-0.1, 0.1)) * height},${y - up * height}`;
	return shape(
		`${at(-1, -0.2)}! ${at(-0.75, 0.55)}! ${at(-0.2, 1)} ${at(0.4, 0.85)}! ${at(0.8, 0.4)} ${at(1.1, -0.2)}!`
	);
};
