import { lazily } from '../paper/lazily';
import { ember, glow, ink, pale, punched, thread, type Piece, type Pieces } from '../paper/piece';
import { angular, leaf, line, oval, repeat, shape, taper } from '../paper/paths';

/** What each role wears on its head, drawn to fit the `hat` joint of any puppet. */
export const pieces: Pieces = lazily<Piece>({
	keeper: () => ({
		cuts: [
			ink(
				shape('-12,-13! -17,-23 -9,-32 4,-32 11,-25 10,-18!'),
				leaf(-10, -13, 13, 205),
				leaf(-10, -13, 12, 245)
			),
			pale(repeat(6, (index) => oval(-10 + index * 4, -14.6 - Math.sqrt(index) * 2.2, 2.4))),
			punched(line('-12,-23 -4,-27.6 6,-26'), 1.4, 'glow')
		]
	}),
	child: () => ({
		cuts: [
			ember(shape('-10,-14! -9,-26 -14,-38 -22,-40! -10,-43 2,-34 10,-18!')),
			thread(line('-9,-19 0,-21 7.6,-22', '-8,-28 -3,-29.6 2,-31'), 1.6, 'pale'),
			glow(oval(-23, -39, 3.2))
		]
	}),
	beaver: () => ({
		cuts: [
			ember(shape('-11,-8! -12,-22 0,-30 12,-27 19,-22 16,-17 2,-18'), oval(-7, -28, 4.4)),
			pale(angular('11.6,-18 17,-18 16.6,-11.6 12.2,-11.6'), oval(7, -24, 1.6)),
			ink(oval(18, -23, 2.2), oval(-7, -28, 1.8))
		]
	}),
	moose: () => ({
		cuts: [
			ember(
				shape('-2,-20! -14,-24 -23,-32 -24,-42! -19,-35! -16,-45! -13,-35! -8,-42! -7,-30 1,-22!'),
				shape('3,-20! 15,-24 24,-32 25,-42! 20,-35! 17,-45! 14,-35! 9,-42! 8,-30 0,-22!')
			),
			thread(line('-8,-16 0,-20 8,-19'), 2.4, 'glow')
		]
	}),
	goose: () => ({
		cuts: [
			ink(oval(0, -20, 10.6, 6.6), taper('-1,-22,11 -3,-34,7 0,-43,8'), oval(3, -44, 7, 5.4)),
			pale(oval(0, -20, 9.6, 5.6), taper('-1,-22,9 -3,-34,5 0,-43,6'), oval(3, -44, 6, 4.4)),
			ember(shape('8,-47! 18,-43! 8,-41!')),
			ink(oval(4.4, -45, 1.1))
		]
	}),
	guest: () => ({
		cuts: [
			ink(angular('-10,-15 -15,-37 -7,-28 -5,-45 0,-30 5,-46 7,-29 15,-38 10,-17')),
			pale(angular('-8.6,-17 -12.6,-32 -6.4,-25 -4.6,-39 0,-26 4.6,-40 6.4,-26 12.6,-33 8.8,-18.6'))
		]
	})
});
