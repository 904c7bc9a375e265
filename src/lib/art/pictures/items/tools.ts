import { flame, spots } from '../motifs';
import {
	angular,
	box,
	brown,
	ember,
	glow,
	ink,
	leaf,
	moon,
	oval,
	pale,
	placed,
	slate,
	steel,
	straw,
	taper,
	turned,
	wood,
	type Pictures
} from '../paper';

/** The two who talk are black, as on the stage, so each has a sun or a moon to be seen against. */
export const tools: Pictures = {
	AXE: () => [
		glow(oval(50, 50, 46)),
		...turned(
			8,
			ink(
				taper('36,95,8 34,76,6 37,50,7 36,10,7'),
				'20,22! 40,22 58,19 73,10! 81,28 82,48 76,65 67,75! 62,63 53,57 40,55! 20,53! 18,38'
			),
			pale('72,16! 78,32 78,48 74,61 68,70! 73,52 74,34'),
			glow(spots(5.8, '39,38 57,38')),
			ink(spots(2.6, '38,39 56,39'), box(32, 31, 32, 4.6)),
			glow.line(2, '34,29 43,28', '53,28 62,28', '42,49 49,50 55,49'),
			pale.dots(2, '25,28 24,38 25,48'),
			ember.line(2.4, '33,65 39,62', '32,70 38,67', '32,75 37,72')
		)
	],
	PIP: () => [
		moon(oval(50, 50, 42)),
		...turned(
			-8,
			ink(taper('38,88,8 37,60,6 37,18,7'), '23,27! 48,27 70,17! 78,40 70,66! 56,58 23,54!'),
			pale('70,23! 75,40 70,60! 71,40'),
			glow(oval(40, 38, 6), oval(57, 37, 6.6), '43,47! 59,46! 52,54'),
			ink(oval(41, 37, 2.6), oval(58, 36, 3)),
			ember(leaf(37, 68, 16, 250, 0.5), leaf(37, 68, 16, 115, 0.5))
		)
	],
	IRON_AXE: () =>
		turned(
			30,
			wood(taper('42,102,10 39,80,8 42,46,8 42,2,8')),
			steel('28,12! 52,13 74,3! 81,26 74,50! 54,35 28,34!'),
			pale('74,3! 81,26 74,50! 69,46! 73,26 68,6!'),
			slate(box(28, 12, 8, 22))
		),
	PICKAXE: () =>
		placed(
			46,
			54,
			0.96,
			...turned(
				38,
				wood(taper('50,104,9 50,6,8')),
				steel('4,36! 24,16 50,10 76,16 96,36! 74,26 50,24 26,26'),
				pale(taper('12,29,0 26,18,3 42,14,0')),
				slate(box(42, 8, 16, 20))
			)
		),
	FISHING_ROD: () => [
		pale.line(1.8, '80,8 81,66'),
		wood(taper('10,93,8 30,46,6 54,17,4.4 82,7,3')),
		brown(taper('10,93,10 17,74,10')),
		steel(oval(30, 70, 9)),
		slate(oval(30, 70, 3.6)),
		pale(oval(81, 47, 9)),
		ember('72,47! 75,40 81,38 87,40 90,47!'),
		steel.line(3.6, '81,66 81,82 73,89 66,82 67,76')
	],
	MALLET: () =>
		turned(
			36,
			straw(taper('50,98,11 50,60,8 50,6,9')),
			wood('19,14! 50,12 81,14! 83,30 81,46! 50,48 19,46! 17,30'),
			brown.line(2.4, '38,23 62,22', '42,31 56,31', '37,39 63,39'),
			steel(box(24, 12, 7, 36), box(69, 12, 7, 36))
		),
	LANTERN: () => [
		steel.line(3.6, oval(50, 14, 9)),
		glow(angular('25,38 75,38 69,84 31,84')),
		pale('50,78 42,68 54,46! 58,68'),
		slate.line(4, '25,38 31,84', '75,38 69,84'),
		steel(angular('42,20 58,20 82,40 18,40', '28,82 72,82 77,94 23,94')),
		ink.dots(2.8, '36,33 66,33')
	],
	TORCH: () =>
		turned(
			20,
			wood(taper('50,100,7 50,54,12')),
			...placed(50, 26, 0.56, ...flame),
			brown(angular('34,46 66,46 60,66 40,66')),
			straw.line(2.6, '36,51 62,56', '39,59 60,63')
		),
	SNARE_STICK: () => [
		wood(taper('8,94,8 54,46,7')),
		pale.line(3, '50,50! 48,24 68,7 90,14 91,36 74,51 50,50! 44,66 30,80 30,92'),
		ember.line(4, '45,48 53,56', '40,53 48,61')
	]
};
