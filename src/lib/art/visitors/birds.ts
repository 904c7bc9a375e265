import { fan, leaf, line, oval, repeat, shape, taper } from '../paper/paths';
import { blue, dyed, ember, glow, green, grey, hole, ink, pale, punched, slit, thread } from '../paper/piece';
import type { Cut, PieceMakers } from '../paper/piece';

const legs = (height: number, apart = 3): Cut =>
	thread(`M${-apart} ${-height}V0h4M${apart} ${-height}V0h4`, 1.2);
export const eye = (x: number, y: number, size = 1.5): Cut[] => [
	pale(oval(x, y, size)),
	ink(oval(x + size * 0.2, y, size * 0.55))
];

export const birds: PieceMakers = {
	robin: () => ({
		cuts: [
			legs(9),
			ink(oval(0, -19, 13, 12), oval(7, -30, 8), taper('-8,-18,9 -25,-28,4'), leaf(13, -30, 8, 92, 0.26)),
			ember(shape('13,-31 13,-20 7,-11 2,-18 6,-29')),
			slit(line('-1,-23 -4,-16 -12,-16')),
			...eye(9, -32)
		]
	}),
	magpie: () => ({
		cuts: [
			legs(12),
			ink(
				shape('-14,-20 0,-32 12,-36 15,-24 4,-11 -6,-12'),
				oval(13, -39, 7),
				leaf(18, -39, 11, 95, 0.22),
				taper('-10,-19,8 -44,-30,5')
			),
			pale(shape('9,-24 3,-13 -5,-14 1,-20'), leaf(5, -30, 13, 245, 0.24)),
			blue(leaf(-2, -23, 16, 262, 0.18)),
			green(leaf(-18, -22, 24, 288, 0.06)),
			glow(oval(29, -35, 2.4)),
			...eye(15, -41)
		]
	}),
	martin: () => ({
		at: [0, -24],
		cuts: [
			ink(
				oval(0, -8, 13, 6),
				oval(11, -11, 5.4),
				leaf(2, -10, 32, -32, 0.16),
				leaf(4, -10, 26, 8, 0.16),
				fan(-10, -8, 18, 250, 290, 2),
				leaf(15, -11, 6, 95, 0.3)
			),
			pale(shape('14,-8 4,-3 -8,-4 2,-7')),
			blue(leaf(1, -13, 22, -32, 0.09)),
			dyed('#c9794a', oval(22, -10, 2.2)),
			...eye(12, -12.6, 1.2)
		]
	}),
	duck: () => ({
		cuts: [
			thread('M8-9V0h6M14-9V0h6', 1.6, 'glow'),
			ink(shape('-8,-26! 6,-24 20,-26 26,-16 14,-7 0,-10'), taper('20,-22,9 22,-38,7'), oval(24, -41, 7, 6)),
			glow(
				leaf(29, -40, 11, 100, 0.3),
				repeat(3, (young) => oval(-14 - young * 12, -4, 4.6, 3.8) + oval(-11 - young * 12, -9, 2.8))
			),
			ink(repeat(3, (young) => oval(-10.4 - young * 12, -9.6, 0.7))),
			blue(leaf(14, -18, 12, 280, 0.24)),
			...eye(25, -43)
		]
	}),
	nightingale: () => ({
		cuts: [
			legs(10),
			ink(
				shape('-12,-17 -2,-27 5,-36 11,-30 10,-18 2,-9'),
				leaf(9, -33, 9, 40, 0.2),
				leaf(9, -32, 9, 78, 0.2)
			),
			dyed('#a5603a', taper('-9,-16,6 -25,-11,6'), leaf(2, -24, 15, 232, 0.26)),
			glow(oval(22, -46, 2.2, 1.7), oval(31, -53, 2.2, 1.7)),
			thread('M24-46v-8M33-53v-8l3 2', 0.9, 'glow'),
			...eye(6, -32, 1.3)
		]
	}),
	woodpecker: () => ({
		cuts: [
			ink(
				shape('12,0! 13,-52! 27,-55! 29,0!'),
				shape('-4,-16 -6,-34 2,-44 9,-34 9,-18 6,-4!'),
				oval(0, -47, 6.4),
				leaf(4, -47, 12, 92, 0.16)
			),
			green(leaf(-1, -38, 26, 172, 0.22)),
			ember(shape('-7,-47 -4,-54 4,-53! -2,-50')),
			glow(leaf(16, -52, 6, 20), leaf(18, -46, 6, 80)),
			slit(line('19,-8 20,-34', '24,-14 24,-26')),
			...eye(1.6, -48, 1.3)
		]
	}),
	heron: () => ({
		cuts: [
			thread('M0-44V0h7M-3-44l-9 16 11 3', 1.5),
			ink(
				shape('-26,-42! -12,-62 6,-66 11,-54 2,-43'),
				taper('6,-60,9 12,-72,5 4,-84,4.4 8,-95,5'),
				oval(10, -97, 6, 4),
				leaf(8, -99, 18, 262, 0.08)
			),
			grey(leaf(4, -60, 30, 238, 0.2)),
			glow(leaf(14, -97, 20, 98, 0.1)),
			...eye(11, -98, 1.3)
		]
	}),
	peacock: () => ({
		cuts: [
			ink(fan(-4, -22, 58, -84, 84, 13)),
			green(fan(-4, -22, 46, -84, 84, 13)),
			glow(
				repeat(7, (spot) =>
					oval(-4 + Math.sin((spot - 3) * 0.49) * 46, -22 - Math.cos((spot - 3) * 0.49) * 46, 4)
				)
			),
			blue(
				repeat(7, (spot) =>
					oval(-4 + Math.sin((spot - 3) * 0.49) * 46, -22 - Math.cos((spot - 3) * 0.49) * 46, 2.2)
				)
			),
			legs(14),
			ink(
				oval(0, -22, 12, 11),
				taper('5,-26,11 8,-42,6 9,-50,6'),
				oval(10, -52, 5),
				leaf(13, -52, 8, 100, 0.24),
				fan(9, -56, 9, -30, 20, 3)
			),
			blue(taper('5,-20,9 8,-42,3.4')),
			...eye(11, -53, 1.2)
		]
	}),
	kingfisher: () => ({
		cuts: [
			thread(line('-16,0 -12,-16 14,-20'), 2.2),
			ink(oval(0, -30, 9, 11), oval(3, -42, 7.6), leaf(8, -42, 19, 98, 0.13), leaf(-4, -24, 12, 215, 0.3)),
			dyed('#27b4e8', leaf(-1, -39, 20, 198, 0.26), shape('-3,-44 2,-48.6 8,-45! 2,-45')),
			dyed('#f58a33', oval(4, -29, 4, 7)),
			...eye(5.4, -42.4, 1.3)
		]
	}),
	barn_owl: () => ({
		cuts: [
			legs(10, 4),
			ink(shape('-12,-8! -14,-30 -12,-50 2,-55 14,-48 13,-26 6,-9')),
			glow(leaf(-7, -36, 28, 186, 0.2)),
			pale(shape('2,-47! -4,-51 -9,-45 2,-32! 12,-45 8,-51'), oval(5, -21, 5, 10)),
			ink(oval(-2, -44, 1.9), oval(6.4, -44, 1.9), leaf(2, -42, 6, 180, 0.2)),
			punched(line('4,-26 6,-15'), 1, 'ink')
		]
	}),
	waxwing: () => ({
		cuts: [
			legs(8),
			ink(
				oval(0, -19, 14, 11),
				oval(9, -30, 7),
				leaf(9, -33, 15, -48, 0.26),
				leaf(14, -30, 6, 95, 0.3),
				taper('-10,-15,8 -25,-9,6')
			),
			dyed('#e3b08f', oval(4, -19, 8, 7.6), shape('4,-32! 2,-40! 13,-33.6!')),
			glow(taper('-23,-10,5 -26,-8.6,5')),
			ember(oval(-7, -19, 2.4, 1.2), oval(-8, -16, 2.4, 1.2)),
			hole(oval(11, -30.6, 1.1))
		]
	})
};
