import { sparkle } from '../motifs';
import {
	angular,
	box,
	brown,
	ember,
	glow,
	oval,
	pale,
	plum,
	rose,
	slate,
	steel,
	straw,
	turned,
	wood,
	type Pictures
} from '../paper';

export const props: Pictures = {
	MANNEQUIN: () => [
		wood.line(5, '50,20 50,86', '32,95 39,87 50,84 61,87 68,95'),
		wood(oval(50, 13, 9, 10.6)),
		straw('44,26! 56,26! 74,33 69,46 63,57 69,73! 50,76 31,73! 37,57 31,46 26,33'),
		brown.dots(2.2, '50,31 50,73'),
		ember(box(36, 55, 28, 5))
	],
	OLD_BOOT: () =>
		turned(
			-10,
			slate('18,12! 36,17 56,12! 55,46 72,57 90,63 91,72! 58,79! 16,79! 20,48'),
			pale(angular('66,76 90,71 88,77 82,75 78,80 74,77')),
			wood(angular('15,77 58,77 92,84 90,91 54,85 40,85 39,90 16,90')),
			steel(angular('25,52 40,50 41,65 26,67')),
			glow.line(2.6, '46,25! 55,29! 46,36! 56,41! 51,50!', '55,27 68,19 72,27 55,29 70,42')
		),
	TICKET: () =>
		turned(
			-18,
			rose('8,26! 84,26! 90,34! 84,42! 92,50! 84,58! 90,66! 85,74! 8,74! 8,59! 16,50 8,41!'),
			plum.dots(2.8, '72,31 72,72'),
			plum(sparkle(43, 46, 15)),
			plum.line(3, '26,65 60,65')
		)
};
