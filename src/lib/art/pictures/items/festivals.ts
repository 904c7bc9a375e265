import { apple, flame, snowflake, sparkle, spots } from '../motifs';
import {
	angular,
	blue,
	box,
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
	plum,
	rose,
	slate,
	steel,
	straw,
	taper,
	turned,
	wood,
	type Pictures
} from '../paper';

export const festivals: Pictures = {
	KEEPSAKE_AIRING: () => [
		pale.line(2.4, '3,76 30,72 60,66 97,54'),
		...turned(
			12,
			wood('41,34! 59,34! 63,44 61,70 59,97! 54,97! 52,62! 48,62! 46,97! 41,97! 39,70 37,44'),
			straw(oval(50, 20, 17, 16)),
			brown('33,18! 37,6 50,2 63,6 67,18! 58,11 50,8! 42,11'),
			rose(spots(3.4, '39,25 61,25')),
			ink(spots(1.9, '44,19 56,19')),
			ink.line(1.8, '45,27 50,29.4 55,27'),
			blue(box(38, 36, 24, 6), leaf(60, 39, 28, 58, 0.3), leaf(60, 40, 24, 92, 0.3))
		)
	],
	KEEPSAKE_UNDERSTUDIES: () =>
		turned(
			-9,
			pale(angular('7,24 93,24 93,68 83,78 7,78')),
			straw(angular('93,68 83,68 83,78')),
			plum.line(4.4, '22,36 78,36'),
			slate.line(2.8, '16,49 50,49', '58,49 84,49', '16,61 40,61'),
			ember.line(2.6, '14,53 52,45', '14,57! 22,65! 28,57! 34,65! 42,57!'),
			blue.line(2.6, '49,68 54,57 56,68 62,61 66,68 76,63'),
			steel.line(2.4, '50,26 55,12'),
			ember(oval(56, 10, 5.4))
		),
	KEEPSAKE_SHORT_NIGHT: () => [
		steel.line(2.4, '51,19 57,13 52,8 58,3'),
		slate.line(2.6, '50,28 50,22 51,19'),
		glow(oval(51, 19, 2.4)),
		blue.line(4.4, '76,84 90,78 88,68 78,70 74,82'),
		pale('39,27! 50,29 61,27! 61,82! 39,82!'),
		straw(taper('56,29,7 57,38,4 57,45,6')),
		rose(box(39, 58, 11, 7)),
		glow(box(50, 58, 11, 7)),
		blue('14,81! 86,81! 72,94! 28,94!'),
		moon(box(34, 76, 32, 6)),
		moss(fan(25, 81, 24, -38, 14, 3))
	],
	KEEPSAKE_WET_MATINEE: () => [
		wood.line(4.4, '12,95 19,8'),
		pale('21,12! 44,20 68,22 97,38! 68,46 44,52 18,62!'),
		ember('21,12! 42,19! 46,29 39,37 45,45 40,53! 18,62!'),
		rose('42,19! 56,21! 61,30 54,38 58,49! 40,53! 45,45 39,37 46,29'),
		blue('72,24! 97,38! 72,45! 76,35'),
		glow(oval(19, 7, 5)),
		moon(leaf(42, 76, 16, 0, 0.42), leaf(60, 90, 17, 0, 0.42), leaf(76, 68, 14, 0, 0.42))
	],
	KEEPSAKE_TREASURY: () => [
		glow(oval(40, 20, 12)),
		wood.line(2, oval(40, 20, 7.6)),
		steel(oval(58, 21, 9)),
		...turned(
			-7,
			wood(angular('20,24 76,24 76,92 20,92')),
			straw(angular('20,24 76,24 68,42 28,42')),
			ember(oval(48, 42, 6)),
			brown.line(2.6, '29,59 66,59', '29,69 52,69', '29,79 46,79')
		),
		...placed(76, 76, 0.44, ...apple(ember))
	],
	KEEPSAKE_GHOST_LIGHT: () => [
		steel.line(3, oval(50, 10, 6.4)),
		glow(oval(50, 55, 24, 27)),
		...placed(50, 58, 0.36, ...flame),
		steel.line(3, '40,26 21,46 22,68 38,85', '60,26 79,46 78,68 62,85', '21,48 50,41 79,48'),
		slate.line(2.2, '46,26 36,52 44,85', '54,26 64,52 56,85'),
		slate('36,28! 42,17 58,17 64,28!', '34,83! 66,83! 72,95! 28,95!'),
		pale(sparkle(12, 26, 8), sparkle(89, 78, 6))
	],
	KEEPSAKE_LONGEST_NIGHT: () => [
		wood('50,3! 66,12 72,28 64,44 50,52! 36,44 28,28 34,12'),
		brown(spots(2.4, '50,12 37,27 63,27')),
		wood(oval(50, 90, 12, 7)),
		glow.line(9, oval(50, 61, 25)),
		pale.line(2.8, '36,81 50,86 64,81'),
		straw(oval(50, 34, 9, 11)),
		...placed(15, 24, 0.26, ...snowflake),
		...placed(86, 24, 0.26, ...flame)
	],
	KEEPSAKE_GET_OUT: () => [
		...turned(
			-24,
			straw(angular('32,32 94,32 94,76 32,76 16,63 16,45')),
			ember(oval(29, 54, 7.4), box(85, 32, 4, 44)),
			ink(oval(29, 54, 3.2)),
			brown.line(2.8, '44,44 76,44', '44,66 76,66'),
			blue.line(2.4, '48,55 72,55', '67,51! 73,55! 67,59!')
		),
		pale.line(2.4, '31,62 12,54 7,36 18,26 24,34 15,37 14,20 28,9 42,12')
	]
};
