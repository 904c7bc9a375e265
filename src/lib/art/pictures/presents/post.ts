import { grass, petals, sparkle } from '../motifs';
import {
	angular,
	blue,
	box,
	brown,
	ember,
	fan,
	glow,
	ink,
	moon,
	moss,
	oval,
	pale,
	pine,
	plum,
	rose,
	slate,
	straw,
	turned,
	wood,
	type Pictures
} from '../paper';

/** Things written or printed. */
export const post: Pictures = {
	letter: () =>
		turned(
			-7,
			straw(box(8, 36, 84, 57)),
			pale(angular('8,93 50,56 92,93')),
			pale(angular('8,36 92,36 50,72')),
			wood.line(1.6, '9,37! 50,72! 91,37!'),
			ember(petals(50, 68, 14, 8), oval(50, 68, 9)),
			glow(sparkle(50, 68, 8))
		),
	postcard: () =>
		turned(
			6,
			pale(box(6, 32, 88, 61)),
			moon(box(11, 37, 78, 51)),
			glow(oval(30, 54, 9)),
			blue(box(11, 70, 78, 18)),
			pine('36,88! 52,66 70,60 89,68! 89,88!'),
			pale(angular('58,66 60,47 66,47 68,66')),
			ember(angular('57,48 63,40 69,48'), box(59, 54, 8, 5)),
			pale.line(2, '16,78 21,76 26,78 31,76'),
			rose(box(74, 27, 17, 20)),
			plum(sparkle(82.5, 37, 7))
		),
	card: () => [
		straw(angular('24,24 88,30 90,92 24,90')),
		pale(angular('14,24 72,16 74,98 14,94')),
		ember.dots(2.8, '21,30! 66,24! 67,91! 21,88! 21,34!'),
		pine.line(2.6, '44,80 44,56'),
		pine(fan(44, 80, 19, -50, 50, 2)),
		ember(petals(44, 50, 15, 6)),
		glow(oval(44, 50, 5))
	],
	notice: () => [
		brown(box(45, 6, 10, 92)),
		...turned(
			-4,
			wood(box(14, 12, 72, 64)),
			pale(angular('21,16 79,16 79,66 66,80 21,80')),
			straw(angular('79,66 66,80 66,66')),
			ember.line(7, '32,32 68,32'),
			slate.line(3.4, '30,47 70,47', '30,57 64,57', '30,67 52,67'),
			ink(oval(50, 21, 2.6))
		),
		moss(grass(38, 16), grass(63, 13))
	],
	ticket: () => [
		...turned(-20, rose('4,42! 80,42! 80,54! 74,60 80,66! 80,78! 4,78! 4,66! 10,60 4,54!')),
		...turned(
			-3,
			glow('10,51! 94,51! 94,66! 87,73 94,80! 94,95! 10,95! 10,80! 17,73 10,66!'),
			ember.line(2.2, box(22, 57, 46, 32)),
			ember(angular('45,60 48,69 57,69 50,75 53,84 45,79 37,84 40,75 33,69 42,69')),
			brown.dots(2.8, '77,56 77,92')
		)
	],
	book: () => [
		plum('18,22! 84,22! 84,98! 22,98! 14,90'),
		pale('22,82! 81,82! 79,88 81,94! 22,94! 19,88'),
		glow(angular('58,84 68,84 68,99 63,95 58,99')),
		ember('24,14! 86,14! 86,83! 22,83! 14,88! 14,24'),
		plum('24,14! 27,14! 27,83! 22,83! 14,88! 14,24'),
		glow.dots(2.6, box(34, 22, 45, 53)),
		glow(angular('56,29 65,42 61,42 70,58 59,58 59,66 54,66 54,58 43,58 52,42 48,42'))
	]
};
