import { sparkle } from '../motifs';
import {
	angular,
	box,
	brown,
	ember,
	glow,
	ink,
	mirrored,
	moon,
	oval,
	pale,
	plum,
	slate,
	steel,
	straw,
	turned,
	wood,
	type Pictures
} from '../paper';

export const wilds: Pictures = {
	BEARSKIN: () => [
		...mirrored(
			brown('50,26! 34,30 12,26 6,38 26,48 26,66 10,80 18,92 38,82 50,88!', oval(37, 11, 6)),
			pale.line(2, '9,28 4,25', '7,34 2,33', '11,86 6,89', '15,90 12,95')
		),
		brown(oval(50, 23, 16, 15), box(46, 28, 8, 59)),
		straw(oval(50, 29, 7.4, 6)),
		ink(oval(50, 26.6, 3, 2.2)),
		glow(oval(43, 19, 2.4), oval(57, 19, 2.4)),
		ember(angular('54,58 66,56 68,69 55,71')),
		wood.dots(2.2, '46,44 46,80')
	],
	THIMBLE: () =>
		turned(
			14,
			steel('26,78! 31,32 50,14 69,32 74,78!'),
			moon('21,74! 79,74! 79,86! 50,90 21,86!'),
			slate.dots(4, '41,30 59,30', '38,41 63,41', '36,52 65,52', '35,63 66,63'),
			pale(sparkle(76, 22, 11))
		),
	THUNDER_SHIELD: () =>
		turned(
			-8,
			steel('16,10! 84,10! 80,36 86,60 80,82! 68,76! 60,92! 46,80! 32,90! 18,78! 13,56 19,32'),
			slate.dots(3.4, '25,18 76,18'),
			glow(angular('52,25 33,54 46,54 40,77 68,45 54,45 64,25'))
		),
	LENS: () => [
		plum.line(3.4, '50,26 30,12 50,5 70,12 50,26'),
		glow(oval(50, 58, 35), box(44, 18, 12, 9)),
		moon(oval(50, 58, 28)),
		pale(sparkle(50, 58, 20)),
		pale.line(2.6, '29,52 33,42 42,36')
	],
	PENCIL: () =>
		turned(
			38,
			ember(box(39, 0, 22, 72)),
			straw(angular('39,72 61,72 53,98 47,98')),
			slate(angular('44.4,89 55.6,89 53,100 47,100')),
			brown.line(2, '46,26 46,70', '54,26 54,70'),
			straw(box(39, 6, 7, 4), box(39, 13, 7, 4), box(54, 9, 7, 4))
		),
	TUNING_FORK: () =>
		turned(
			16,
			steel.line(7, '38,8 38,46 50,60 62,46 62,8', '50,60 50,86'),
			steel(oval(50, 89, 6.4)),
			...mirrored(glow.line(2.6, '27,14 23,26 27,38', '17,10 12,26 17,42'))
		),
	STOPWATCH: () => [
		glow.line(3.4, oval(50, 12, 9, 7)),
		glow(oval(50, 60, 35), box(44, 16, 12, 11), angular('72,27 80,34 74,41 66,34')),
		pale(oval(50, 60, 29)),
		slate.dots(3, oval(50, 60, 23)),
		ink.line(3, '50,60 41,50'),
		ember.line(2.4, '47,65 62,41')
	]
};
