import { spots } from '../motifs';
import {
	angular,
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
	placed,
	slate,
	steel,
	straw,
	turned,
	wood,
	type Picture,
	type Pictures
} from '../paper';

const hollow: Picture = [wood(oval(46, 58, 39, 13)), brown(oval(46, 59, 31, 8))];

/** The woodcutter's cap, upside down. */
const cap: Picture = [
	blue('12,68! 80,68! 74,84 84,87! 80,97 46,98 22,90'),
	ember(oval(88, 89, 8.6)),
	slate('9,63! 46,70 83,63! 80,77! 46,84 12,77!'),
	glow.dots(3.4, '17,73 46,78 77,72')
];

const rim: Picture = [
	wood('6,57! 26,63 46,65 66,63 86,57! 80,68 46,74 12,68'),
	straw.line(2.8, '3,53 20,65 48,68', '92,52 74,65 56,70', '4,68 16,63', '78,62 92,66')
];

function egg(x: number, y: number, lean: number): Picture {
	return placed(
		x,
		y,
		1,
		...turned(lean, blue(oval(50, 50, 11.6, 15.6)), moon(oval(50, 50, 10, 14)), pale(oval(47, 43, 2.4, 3.4)))
	);
}

function chick(x: number, y: number, lean: number): Picture {
	return placed(
		x,
		y,
		1,
		...turned(
			lean,
			steel(oval(50, 70, 11, 18), fan(50, 38, 11, -30, 30, 3)),
			pale(oval(50, 48, 14)),
			glow(angular('50,44 59,52 50,65 41,52')),
			ember(angular('50,49 55,53 50,60 45,53')),
			ink(spots(2.4, '43,43 57,43'))
		)
	);
}

/** One nest, from its first twig to the day it is left. */
export const nests: Pictures = {
	nest_twigs: () => [
		slate(oval(46, 63, 37, 10)),
		ink(oval(46, 63, 31, 6)),
		wood.line(4.4, '50,70 26,48 12,40', '26,48 26,34', '40,70 66,42 72,26', '66,42 82,38'),
		straw.line(3.4, '22,68 52,54 88,54', '50,68 45,34'),
		moss(leaf(71, 29, 20, 40, 0.5)),
		...cap
	],
	nest: () => [
		...hollow,
		wood('6,24! 17,17! 30,40! 48,38 58,21 74,22 78,42 70,66! 26,66! 17,46'),
		straw('78,38! 75,56 68,68! 50,68! 56,46 66,38'),
		glow(angular('76,27 90,32 77,37')),
		brown('52,47 42,59 22,51! 38,43'),
		ink(oval(68, 29, 2.8)),
		...cap,
		...rim
	],
	nest_eggs: () => [
		...hollow,
		...egg(36, 43, -10),
		...egg(57, 43, 10),
		...egg(24, 55, -24),
		...egg(68, 56, 24),
		...cap,
		...rim
	],
	nest_chicks: () => [
		...hollow,
		...chick(46, 30, 0),
		...chick(21, 46, -18),
		...chick(71, 46, 18),
		...cap,
		...rim
	],
	nest_empty: () => [
		...hollow,
		moon('19,47! 25,52! 29,45! 34,52! 40,47! 39,61 29,67 20,61'),
		pale(leaf(53, 62, 44, 24, 0.36)),
		wood.line(1.8, '51,67 66,32'),
		...cap,
		...rim
	]
};
