import { petals } from '../motifs';
import {
	angular,
	box,
	ember,
	glow,
	leaf,
	moon,
	moss,
	oval,
	pale,
	pine,
	placed,
	rose,
	slate,
	steel,
	straw,
	taper,
	turned,
	wood,
	type Pictures
} from '../paper';

export const weapons: Pictures = {
	SPEAR: () =>
		turned(
			45,
			wood.line(7, '50,108 50,30'),
			steel('50,-14! 63,14 54,30! 46,30! 37,14', box(35, 30, 30, 6)),
			pale('50,-14! 50,30! 46,30! 37,14'),
			ember(box(45, 37, 10, 9), leaf(52, 41, 24, 130, 0.25))
		),
	BOW: () =>
		turned(
			-45,
			pale.line(2, '40,0! 26,50! 40,100!'),
			wood(taper('38,-3,4 46,10,6 64,28,8 69,50,9 64,72,8 46,90,6 38,103,4')),
			ember(box(63, 41, 12, 18), angular('12,42 26,42 33,50 26,58 12,58 17,50')),
			straw.line(3.4, '18,50 90,50'),
			steel(angular('86,42 104,50 86,58'))
		),
	THORN_BOW: () =>
		placed(
			52,
			48,
			0.92,
			...turned(
				-45,
				moon.line(2.4, '30,1 30,99'),
				straw(
					angular(
						'44,8 62,2 52,17',
						'56,20 78,18 63,32',
						'64,42 88,50 64,58',
						'63,68 78,82 56,80',
						'52,83 62,98 44,92'
					)
				),
				pine(taper('27,-2,4 42,9,8 58,27,10 63,50,11 58,73,10 42,91,8 27,102,4')),
				moss.line(2.4, '39,11 47,10', '51,24 61,26', '51,76 61,74', '39,89 47,90'),
				rose(petals(61, 50, 13)),
				glow(oval(61, 50, 4))
			)
		),
	SHIELD: () => [
		wood('14,14! 50,7 86,14! 83,58 50,95! 17,58'),
		straw('38,8! 62,8! 62,86! 50,95! 38,86!'),
		slate(box(14, 22, 72, 9), angular('18,60 82,60 77,69 23,69')),
		pale.dots(3.4, '23,26.5 80,26.5', '29,64.5 74,64.5'),
		steel(oval(50, 45, 10)),
		pale(oval(47, 42, 3))
	]
};
