import { ring, snowflake, sparkle, spots } from '../motifs';
import {
	angular,
	blue,
	box,
	ember,
	glow,
	leaf,
	mirrored,
	moon,
	oval,
	pale,
	placed,
	rose,
	steel,
	straw,
	taper,
	type Pictures
} from '../paper';

export const jewels: Pictures = {
	PLAITED_BAND: () => [
		straw.line(14, oval(50, 44, 31)),
		ember(ring(50, 44, 37, 11, (x, y, degrees) => leaf(x, y, 21, degrees + 128, 0.3))),
		straw.line(4.4, '50,76 42,86 32,91', '50,76 58,86 68,91'),
		moon(spots(5.4, '31,91 69,91'), oval(50, 76, 8))
	],
	GARNET_RING: () => [
		glow.line(9, oval(50, 65, 25)),
		pale.line(2.4, '26,64 31,79 43,88'),
		glow(angular('30,30 70,30 62,46 38,46')),
		ember(angular('28,21 39,7 61,7 72,21 60,37 40,37')),
		rose(angular('39,7 61,7 57,21 43,21')),
		pale(sparkle(73, 12, 11))
	],
	RIME_CHARM: () => [
		ember.line(3.4, '50,34! 28,18 26,6 50,4 74,6 72,18 50,34!'),
		steel(oval(50, 66, 30), box(44, 28, 12, 10)),
		blue(oval(50, 66, 24)),
		...placed(50, 66, 0.46, ...snowflake),
		pale(oval(50, 66, 4))
	],
	SPYGLASS: () => [
		ember.line(3.4, '20,40 10,20 30,8 56,14 80,8 91,22 80,40'),
		glow(box(38, 38, 24, 8), box(46, 30, 8, 30)),
		...mirrored(
			glow(box(22, 24, 18, 12)),
			pale(angular('18,35 43,35 47,68 7,68')),
			glow(oval(27, 70, 21, 19)),
			blue(oval(27, 70, 15, 13.4))
		),
		moon(taper('17,72,0 21,64,5 30,61,0', '63,72,0 67,64,5 76,61,0'))
	]
};
