import { spots } from '../motifs';
import {
	angular,
	blue,
	brown,
	ember,
	glow,
	ink,
	leaf,
	moon,
	moss,
	oval,
	pale,
	placed,
	straw,
	taper,
	turned,
	wood,
	type Picture,
	type Pictures
} from '../paper';

const hollow: Picture = [wood(oval(50, 60, 41, 14)), brown(oval(50, 61, 33, 9))];

const bowl: Picture = [
	brown(taper('3,94,7 50,94,8 97,88,4')),
	moss(leaf(84, 90, 20, 35, 0.5)),
	wood('8,60! 28,68 50,70 72,68 92,60! 82,83 50,95 18,83'),
	straw.line(2.8, '4,56 24,70 56,74', '96,55 78,70 62,74', '16,76 38,82 66,80', '88,72 72,84 46,89'),
	brown.line(2.2, '6,72 24,75 44,78', '56,78 76,76 95,66', '26,86 38,88')
];

function egg(x: number, y: number, lean: number): Picture {
	return placed(
		x,
		y,
		1,
		...turned(lean, moon('50,32 61,46 60,61 50,66 40,61 39,46'), blue(spots(1.7, '47,41 55,46 45,50 52,54')))
	);
}

function chick(x: number, y: number, lean: number): Picture {
	return placed(
		x,
		y,
		1,
		...turned(
			lean,
			straw(oval(50, 50, 13), oval(50, 68, 13, 16)),
			glow(angular('42,43 40,25 50,35 60,25 58,43 50,48')),
			ember(angular('45,41 44,34 50,38 56,34 55,41 50,44')),
			ink(spots(2.2, '42,50 58,50'))
		)
	);
}

/** One nest, from its first twig to the day it is left. */
export const nests: Pictures = {
	nest_twigs: [
		brown(taper('3,94,7 50,94,8 97,88,4')),
		moss(leaf(84, 90, 20, 35, 0.5)),
		wood.line(4.4, '10,66 38,84 76,88', '84,56 62,78 26,88', '70,72 70,56', '24,76 26,60'),
		straw.line(3.4, '6,80 44,78 86,74', '40,56 50,74 66,88', '45,66 54,58'),
		ember.line(2.6, '30,80 36,72 40,80 36,90 42,97')
	],
	nest: [
		...hollow,
		wood('8,26! 20,20! 34,42! 52,40 62,24 78,25 82,44 74,68! 30,68! 20,48'),
		ember('82,40! 79,58 72,70! 54,70! 60,48 70,40'),
		glow(angular('80,30 94,35 81,40')),
		brown('56,50 46,62 26,54! 42,46'),
		ink(oval(72, 32, 2.8)),
		...bowl
	],
	nest_eggs: [...hollow, ...egg(50, 48, 0), ...egg(31, 57, -20), ...egg(69, 57, 20), ...bowl],
	nest_chicks: [...hollow, ...chick(50, 38, 0), ...chick(26, 52, -20), ...chick(74, 52, 20), ...bowl],
	nest_empty: [
		...hollow,
		moon('22,52! 28,57! 32,50! 37,57! 43,52! 42,66 32,72 23,66'),
		pale(leaf(57, 64, 44, 24, 0.36)),
		wood.line(1.8, '55,69 70,34'),
		...bowl
	]
};
