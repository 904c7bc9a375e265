import { snowflake } from '../motifs';
import {
	angular,
	blue,
	ember,
	glow,
	oval,
	pale,
	pine,
	placed,
	slate,
	straw,
	turned,
	wood,
	type Pictures
} from '../paper';

export const pages: Pictures = {
	PAGE_SUPPER: () =>
		turned(
			-7,
			pale(angular('18,8 68,8 82,22 82,92 18,92')),
			straw(angular('68,8 82,22 68,22')),
			glow('28,38! 46,21 64,38!'),
			wood(angular('26,37 66,37 61,48 31,48')),
			slate.line(3, '28,60 70,60', '28,70 58,70', '28,80 48,80'),
			wood.line(3, '78,70 66,66 57,76 64,88 77,85')
		),
	PAGE_TONIC: () =>
		turned(
			-8,
			pale(angular('14,22 86,22 95,31 95,69 86,78 14,78 5,69 5,31')),
			ember.line(2.6, angular('17,28 83,28 89,34 89,66 83,72 17,72 11,66 11,34')),
			pine('26,35! 34,35! 34,43! 40,49! 40,66! 20,66! 20,49! 26,43!'),
			slate.line(3, '49,51 80,51', '49,61 70,61'),
			ember.line(5, '50,40 79,40')
		),
	PAGE_CHARM: () =>
		turned(
			6,
			blue(angular('14,10 86,10 86,90 70,86 58,92 44,86 30,92 14,87')),
			...placed(50, 50, 0.42, ...snowflake),
			pale.line(2.6, oval(50, 50, 24), oval(50, 21, 4), '24,80 76,80', '24,77 24,83', '76,77 76,83')
		)
};
