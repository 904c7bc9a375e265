import { grass, spots } from '../motifs';
import {
	angular,
	box,
	brown,
	ember,
	fan,
	glow,
	leaf,
	moss,
	oval,
	pale,
	pine,
	placed,
	rose,
	straw,
	turned,
	type Picture,
	type Pictures,
	taper
} from '../paper';

const pot: Picture = [
	ember(angular('29,72 71,72 65,98 35,98')),
	brown('28,67! 50,59 72,67!'),
	rose(box(25, 65, 50, 10)),
	pale.dots(3, '38,86 63,86')
];

function toadstool(x: number, y: number, size: number, lean: number): Picture {
	return placed(
		x,
		y,
		size,
		...turned(
			lean,
			pale('42,44! 58,44! 64,98! 36,98!'),
			straw(oval(50, 50, 38, 8)),
			ember('6,49! 20,22 50,8 80,22 94,49! 50,48'),
			pale(oval(30, 32, 7, 6), oval(54, 21, 7, 5), oval(73, 36, 6), oval(50, 38, 4))
		)
	);
}

/** The first four are one plant, in one pot, at four ages. */
export const growing: Pictures = {
	own_tree: () => [
		pine(fan(50, 98, 20, -70, 70, 6)),
		brown(taper('50,98,11 48,70,7 51,38,4', '49,70,5 32,54,3', '50,60,5 68,46,3')),
		pine(fan(31, 54, 24, -130, 20, 5), fan(68, 46, 24, -20, 130, 5)),
		moss(fan(51, 38, 32, -70, 70, 6)),
		ember('45,76! 62,74! 70,80! 62,87! 45,84!')
	],
	seed_pot: () =>
		placed(
			50,
			40.4,
			1.2,
			straw(box(56, 44, 4, 22)),
			...turned(8, pale(box(43, 28, 28, 21)), brown(leaf(51, 44, 17, 48, 0.55))),
			...pot
		),
	sprout: () =>
		placed(
			50,
			40.4,
			1.2,
			moss.line(3.6, '50,64 48,54 50,46'),
			moss(leaf(50, 48, 21, -60, 0.6), leaf(50, 47, 24, 50, 0.6)),
			...pot
		),
	seedling: () => [
		pine.line(4, '50,64 48,44 51,22'),
		pine(leaf(49, 57, 34, 68, 0.45), leaf(48, 40, 30, -55, 0.45)),
		moss(leaf(49, 57, 34, -72, 0.45), leaf(49, 40, 30, 56, 0.45)),
		glow(leaf(51, 25, 21, 4, 0.55)),
		moss(fan(51, 27, 15, -32, 40, 2)),
		...pot
	],
	bloom: () => [
		pine.line(4, '50,64 40,52 38,42 44,34'),
		moss(leaf(48, 62, 34, -72, 0.42), leaf(50, 62, 32, 78, 0.42)),
		...placed(
			56,
			29,
			1,
			...turned(
				-24,
				rose('32,47! 52,42 64,28! 64,72! 52,58 32,54!'),
				pine(fan(30, 50, 14, 60, 120, 3)),
				pale('66,25 73,31 78,39 77,50 78,61 73,69 66,75 59,69 55,61 56,50 55,39 59,31'),
				ember(oval(66, 50, 6.6, 15)),
				glow.line(2, '65,50 84,42', '65,50 87,52'),
				glow(spots(3, '85,42 88,52'))
			)
		),
		...pot
	],
	toadstools: () => [
		...toadstool(44, 58, 0.8, -5),
		...toadstool(78, 77, 0.43, 12),
		...toadstool(17, 84, 0.29, -10),
		moss(grass(35, 15), grass(62, 17))
	]
};
