import { spots } from '../motifs';
import {
	angular,
	blue,
	box,
	brown,
	ember,
	glow,
	ink,
	leaf,
	mirrored,
	moon,
	moss,
	oval,
	pale,
	pine,
	placed,
	plum,
	slate,
	steel,
	straw,
	taper,
	turned,
	wood,
	type Picture,
	type Pictures
} from '../paper';

/** A sewn script, with a device on its cover. */
function script(tilt: number, ...device: Picture): Picture {
	return turned(
		tilt,
		straw(box(22, 10, 62, 84)),
		pale(box(17, 6, 62, 84)),
		wood.dots(2.6, '23,14 23,84'),
		slate.line(3, '33,18 70,18', '39,26 64,26'),
		...placed(51, 58, 0.46, ...device)
	);
}

const CROWN = angular('18,80 8,26 32,50 50,16 68,50 92,26 82,80');

const mitten: Picture = [
	ember('14,78! 10,52 14,30 26,24 36,32 38,48! 45,43 48,52 38,68 37,78!'),
	pale(box(12, 76, 27, 12)),
	pale.dots(3, '16,56 34,56')
];

export const repertory: Pictures = {
	SCRIPT_PELLOW: () =>
		script(-7, glow(angular('6,52 72,18 94,48 94,86 6,86')), wood(spots(7, '28,68 58,62 78,74 64,38'))),
	SCRIPT_FERRY: () =>
		script(
			6,
			brown(angular('8,44 92,44 76,70 24,70')),
			wood.line(6, '66,10 40,66'),
			blue.line(9, '2,76 18,68 34,78 50,68 66,78 82,68 98,76')
		),
	SCRIPT_QUEEN: () => script(-4, plum(CROWN), blue(leaf(50, 72, 28, 180, 0.4))),
	SCRIPT_OWN: () => script(8, wood.line(10, '30,94 58,12'), slate(angular('48,14 86,12 94,46 78,50 46,34'))),
	TIN_CROWN: () => [
		ember(oval(50, 52, 30, 16)),
		steel(CROWN),
		slate(box(17, 72, 66, 10)),
		glow(spots(5, '8,24 50,14 92,24')),
		ember(oval(50, 58, 6), leaf(72, 80, 15, 180, 0.3))
	],
	COSTUME_SPARE: () => [
		plum(oval(36, 44, 22, 16)),
		pale(oval(64, 42, 20, 14)),
		wood(angular('8,48 92,48 86,92 14,92')),
		straw.line(2.4, '11,62 89,62', '13,77 87,77', '30,50 32,90', '50,50 50,90', '70,50 68,90'),
		ember(taper('66,40,12 82,48,12 84,72,10'))
	],
	COSTUME_ODDMENTS: () => [
		slate(angular('22,60 42,60 30,96 14,92'), angular('58,60 78,60 86,92 70,96')),
		pale(oval(50, 52, 38, 28), leaf(46, 28, 22, -35, 0.45), leaf(54, 28, 22, 35, 0.45)),
		ember.line(3.4, '40,27 60,27'),
		ink(taper('50,54,7 36,60,7 24,50,1'), taper('50,54,7 64,60,7 76,50,1'))
	],
	COSTUME_INSPECTOR: () => [
		brown('34,40! 66,40! 76,95! 24,95!'),
		wood('40,32! 60,32! 78,44 92,72! 50,78 8,72! 22,44'),
		straw.line(2, '22,52 78,52', '15,64 85,64', '36,38 28,73', '50,36 50,76', '64,38 72,73'),
		wood('33,24! 37,10 50,5 63,10 67,24!'),
		brown(taper('20,28,1 34,24,6 66,24,6 80,28,1')),
		glow.line(3.4, oval(72, 76, 9), '79,83 90,94')
	],
	COSTUME_CAPTAIN: () => [
		glow('36,34! 64,34! 80,44 92,74! 80,78! 72,60! 76,96! 24,96! 28,60! 20,78! 8,74! 20,44'),
		wood.line(2, '50,38 50,95', '32,74 42,74', '58,74 68,74'),
		ink(spots(2.4, '56,48 56,60 56,84')),
		straw('20,32! 34,20 38,7 62,7 66,20 80,32! 50,28'),
		blue(leaf(12, 82, 12, 180, 0.4), leaf(88, 84, 12, 180, 0.4))
	],
	COSTUME_SERPENT: () => [
		ember(angular('46,22 34,10 50,12 50,1 62,12')),
		pine(taper('6,62,1 14,84,12 32,66,16 50,86,18 62,62,19 54,26,19'), oval(68, 22, 22, 12)),
		moss.dots(4, '16,84 32,68 50,86 63,62 57,40'),
		pale(oval(64, 17, 4.6), angular('74,31 82,30 79,40')),
		ink(oval(65, 17, 2.2), oval(85, 19, 1.6))
	],
	COSTUME_QUEEN: () => [
		ember('36,32! 64,32! 76,56 92,94! 8,94! 24,56'),
		pale(taper('28,38,10 50,42,14 72,38,10'), box(43, 44, 14, 50), box(8, 88, 84, 8)),
		ink(spots(1.8, '36,40 64,40 50,54 50,68 50,82 24,92 76,92')),
		...placed(50, 16, 0.38, glow(CROWN))
	],
	COSTUME_HORSE: () => [
		brown(taper('26,42,4 12,44,10 8,62,11 12,80,0')),
		ember.line(4, '50,34 54,8 64,6 70,34'),
		pale('82,32! 44,30 24,42 26,64 32,74 30,90! 46,90! 52,66! 62,72 62,90! 78,90! 82,62'),
		wood(oval(42, 48, 9, 7), oval(68, 54, 6, 8)),
		slate(box(28, 88, 19, 8), box(61, 88, 19, 8))
	],
	MITTEN_PATTERN: () =>
		turned(
			-6,
			blue(box(16, 6, 68, 88)),
			pale.line(
				6,
				'46,84 46,58 36,22',
				'48,58 47,15',
				'52,58 58,18',
				'54,84 55,60 68,30',
				'46,72 28,54',
				'50,84 50,58'
			)
		),
	GUEST_MITTENS: () => [moon.line(2.4, '25,86 36,96 50,88 64,96 75,86'), ...mirrored(...mitten)],
	SNOWDROP: () => [
		pine(leaf(36, 92, 52, -18, 0.1), leaf(40, 92, 44, 22, 0.1)),
		moss.line(3.4, '38,92 38,36 46,12 60,10 66,24'),
		pale(leaf(66, 26, 36, 212, 0.24), leaf(66, 26, 36, 148, 0.24), leaf(66, 26, 32, 180, 0.26)),
		moss(oval(66, 25, 5, 6)),
		glow(oval(66, 58, 2.4)),
		moon(oval(40, 93, 26, 5))
	],
	RIBBON_END: () => [
		plum(angular('16,66 66,26 82,46 32,84')),
		plum.line(2.4, '68,30 82,16', '73,36 90,26', '78,42 94,38'),
		pale.dots(2, '28,72 70,38')
	],
	BOOK_RIBBON: () => [
		...mirrored(
			ember('50,42! 28,16 8,24 10,50 30,54', angular('46,46 20,86 32,83 38,94 54,50')),
			ink(leaf(42, 41, 24, -72, 0.2))
		),
		plum(oval(50, 43, 8, 10))
	]
};
