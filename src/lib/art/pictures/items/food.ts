import { apple, spots } from '../motifs';
import {
	angular,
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
	pine,
	placed,
	plum,
	rose,
	steel,
	straw,
	taper,
	turned,
	wood,
	type Picture,
	type Pictures
} from '../paper';

function trout(back: typeof pine, belly: typeof pine): Picture {
	return [
		back('24,50! 3,32! 9,50! 3,68!', '42,36! 46,20! 64,33!', '44,64! 44,77! 58,66!'),
		belly('18,50! 42,34 72,33 97,50! 74,67 42,66'),
		back('18,50! 42,34 72,33 97,50! 74,45 46,51'),
		ink.line(2, '72,41 69,51 73,61', '95,52 88,53 85,57')
	];
}

/** What is eaten as it was found. */
export const food: Pictures = {
	BERRY: () => [
		pine.line(3.6, '58,6 52,18 50,34'),
		moss(leaf(52, 26, 40, 72, 0.42), leaf(50, 26, 36, -72, 0.42)),
		plum(spots(14, '36,42 64,42')),
		ember(spots(14, '25,62 75,62')),
		plum(spots(14, '38,80 63,80')),
		ember(oval(50, 59, 14)),
		rose(spots(3.4, '31,37 60,36 20,57 72,57 45,54 33,78 60,78'))
	],
	HERB: () =>
		turned(
			20,
			pine(leaf(50, 80, 42, -62), leaf(50, 58, 38, 52), leaf(50, 38, 30, -46)),
			moss(leaf(50, 80, 42, 62), leaf(50, 58, 38, -52), leaf(50, 38, 30, 46), leaf(50, 32, 31, 0)),
			straw.line(3, '50,97 50,24'),
			straw.line(1.6, '28,68! 50,80! 72,68!', '32,44! 50,58! 68,44!')
		),
	MUSHROOM: () => [
		pale('40,50! 60,50! 66,82 50,93 33,84'),
		straw(oval(50, 54, 38, 9)),
		pale('41,52! 59,52! 61,66! 39,66!'),
		wood('7,52! 18,24 50,10 82,24 93,52! 50,50'),
		straw(taper('22,38,0 32,25,6 48,19,0')),
		moss(fan(32, 93, 22, -60, 5, 3), fan(68, 93, 18, 0, 60, 3))
	],
	FISH: () =>
		turned(
			-28,
			...trout(pine, moon),
			ember(spots(2.2, '38,53 47,58 55,52 62,58')),
			pale(oval(82, 45, 4.4)),
			ink(oval(83, 46, 2.2))
		),
	GRILLED_FISH: () =>
		turned(
			-42,
			pale.line(4, '-10,50 110,50'),
			...placed(
				52,
				50,
				0.94,
				...trout(wood, glow),
				brown.line(4, '38,42 34,57', '50,38 45,61', '62,38 57,62'),
				ink.line(2, '79,44 82,47 85,45')
			)
		),
	APPLE: () => apple(ember),
	MEAT: () => [
		rose('7,52 24,30 62,22 90,40 90,68 66,84 44,75 16,76'),
		pale('7,46 24,23 62,15 90,33 90,58 66,74 44,65 16,67'),
		ember('14,46 28,29 61,22 84,37 83,55 65,67 44,58 20,60'),
		rose.line(2.6, '56,44 40,42 24,48', '60,38 56,27', '66,50 68,61'),
		pale(oval(64, 44, 9)),
		straw(oval(64, 44, 4))
	],
	MONSTER_MEAT: () => [
		steel(taper('8,76,9 92,38,9'), spots(6.6, '8,70 13,81 87,33 92,44')),
		plum('18,58 30,40! 29,27! 41,33! 47,19! 56,30! 68,23! 70,34! 82,56 66,78! 62,92 56,82! 36,85 24,76'),
		rose.line(2.4, '26,62 32,73 44,77', '66,44 72,56 66,67'),
		glow(leaf(34, 60, 32, 68, 0.55)),
		ink(oval(49, 54, 2.6, 7.6))
	],
	WATERSKIN: () => [
		straw.line(3.4, '62,26 34,10 14,24 18,56'),
		pale(angular('68,12 74,4 85,11 80,20')),
		wood('64,14! 82,25! 78,42 84,66 62,92 26,90 12,66 28,47 54,36'),
		ember(angular('60,22 80,33 78,40 56,30')),
		straw.dots(2.6, '19,68 30,84 60,86 77,66'),
		moon('49,48! 59,68 49,77 39,68')
	]
};
