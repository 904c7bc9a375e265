import { feather, grass, sparkle, spots } from '../motifs';
import {
	angular,
	blue,
	box,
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
	plum,
	rose,
	slate,
	steel,
	straw,
	taper,
	turned,
	wood,
	type Picture,
	type Pictures
} from '../paper';

const BIRD_FOOT = ['50,90 50,12', '16,26! 50,66! 84,26!'];
const birdFoot = (x: number, y: number, size: number): Picture =>
	placed(x, y, size, ...turned(35, blue.line(11, ...BIRD_FOOT)));
const paw = (x: number, y: number, size: number): Picture =>
	placed(
		x,
		y,
		size,
		...turned(
			28,
			brown(
				'50,46 70,62 78,82 50,84 22,82 30,62',
				oval(14, 48, 10, 13),
				oval(36, 24, 11, 15),
				oval(64, 24, 11, 15),
				oval(86, 48, 10, 13)
			)
		)
	);
const PATCH = '5,84 12,58 36,46 56,30 84,30 96,52 88,80 60,96 24,97';

/** What lies about for the finding. */
export const finds: Pictures = {
	feather: [...placed(50, 56, 0.98, ...turned(14, ...feather)), glow(sparkle(24, 36, 10))],
	tracks: [pale(PATCH), ...birdFoot(25, 76, 0.3), ...birdFoot(57, 73, 0.3), ...birdFoot(73, 46, 0.28)],
	paw_prints: [straw(PATCH), ...paw(32, 74, 0.4), ...paw(69, 54, 0.4)],
	boot: [
		wood.line(3.4, '22,24 18,10 26,8 30,22'),
		ember('18,20! 58,20! 57,56 74,66 90,74 92,90! 16,90! 19,60'),
		straw(box(15, 18, 46, 11)),
		plum('74,66! 90,74 92,90! 70,90! 69,77'),
		wood(angular('14,88 94,88 92,98 50,98 42,94 40,98 15,98')),
		pale.line(3, '48,39 57,39', '48,49 57,48', '51,60 59,56', '58,38 70,32 72,40 58,40 68,52'),
		glow.dots(2.4, '25,38 25,64 36,72 38,83')
	],
	key: [
		...placed(
			50,
			62,
			1,
			...turned(
				28,
				ember(taper('10,46,5 6,62,7 16,80,0')),
				glow.line(6, spots(9, '12,50 25,38 25,62')),
				glow(
					box(32, 46, 64, 8),
					box(42, 42, 6, 16),
					angular('72,52 92,52 92,72 85,72 85,64 79,64 79,72 72,72')
				),
				pale.line(2, '53,48.6 88,48.6')
			)
		),
		pale(sparkle(76, 44, 12))
	],
	button: [
		ember.line(3, '56,70 74,86 88,96 95,88 88,82'),
		blue(oval(46, 62, 36)),
		moon.line(3, oval(46, 62, 27)),
		pale(taper('15,58,0 22,40,4 40,30,0')),
		ink(spots(5, '37,53 55,53 37,71 55,71')),
		ember.line(4, '37,53 55,71', '55,53 37,71'),
		glow(sparkle(82, 28, 11))
	],
	stone: [
		steel('8,82 18,54 48,38 78,46 92,74 78,95 30,97'),
		slate('8,82! 34,88 70,85 92,72! 80,95 30,97'),
		pale(taper('60,39,5 48,62,7 48,97,5')),
		pale.line(2, '69,43 58,64 57,96'),
		moss(grass(12, 18), grass(88, 15)),
		glow(sparkle(22, 34, 11))
	],
	cairn: [
		slate('12,88 26,73 64,72 87,84 80,97 24,98'),
		straw('22,66 36,53 68,54 80,66 66,76 34,76'),
		steel('28,46 42,35 64,37 70,49 56,57 36,56'),
		rose('40,30 50,22 63,28 60,38 45,38'),
		pale(oval(51, 16, 8, 7)),
		moss(grass(12), grass(88, 16))
	],
	icicle: [
		moon('14,26! 34,26! 29,48 24,70!', '34,26! 64,26! 57,52 50,84! 42,54', '64,26! 84,26! 74,58!'),
		pale(taper('44,32,5 48,68,0', '21,32,3 23,52,0')),
		brown(taper('3,24,9 50,25,8 97,18,5')),
		pale('4,20! 16,9 40,13 66,7 92,15! 76,21 60,20 48,26 36,21 20,24'),
		moon(oval(50, 95, 24, 3.4)),
		glow(sparkle(72, 72, 10))
	],
	leaf_pile: [
		brown('8,98! 22,70 50,54 78,70 92,98!'),
		glow(leaf(50, 76, 40, -8, 0.5), leaf(34, 94, 36, -70, 0.5), leaf(64, 86, 36, 55, 0.5)),
		ember(
			leaf(44, 84, 40, -45, 0.5),
			leaf(54, 82, 38, 28, 0.5),
			leaf(62, 94, 36, 85, 0.5),
			leaf(64, 28, 26, 55, 0.5)
		),
		straw(leaf(50, 97, 34, -48, 0.5)),
		glow(leaf(48, 97, 34, 42, 0.5), leaf(32, 34, 20, -50, 0.5)),
		brown.line(
			1.8,
			'49,66 46,46',
			'36,76 23,63',
			'58,74 67,57',
			'46,93 32,81',
			'52,93 65,78',
			'59,32 78,18',
			'72,93 88,92'
		)
	]
};
