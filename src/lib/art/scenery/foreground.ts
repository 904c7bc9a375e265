import { lazily } from '../paper/lazily';
import { angular, box, fan, leaf, line, oval, repeat, shape, taper } from '../paper/paths';
import {
	ember,
	glow,
	hole,
	ink,
	pale,
	punched,
	slit,
	thread,
	type Piece,
	type PieceMakers
} from '../paper/piece';
import { inSeason } from '../seasons/in-season';
import type { Nature } from '../seasons/nature';
import { foliage } from './plants';

const tuft = (x: number, size: number): string => fan(x, 1, size, -44, 44, 5);
const water = (): Piece => ({
	cuts: [
		hole(shape('-60,-6 -40,-15 4,-18 48,-14 62,-5 36,3 -24,4')),
		thread(line('-40,-6 -30,-8 -18,-6', '10,-3 22,-5 34,-3', '18,-11 28,-12 38,-11'), 1.4, 'blue')
	]
});
// prettier-ignore
const BERRIES = [[-34, -34], [-27, -28], [-14, -54], [-7, -49], [12, -62], [20, -36], [27, -31], [36, -46], [2, -30]] as const;

/** What stands in the foreground to be touched, cut like the rest of the valley. Those that hold an item leave room for it. */
const MAKERS = {
	spring: () => ({
		behind: [water()],
		cuts: [
			ink(
				shape('-52,-10! -48,-38 -32,-62! -6,-66 10,-48! 18,-14! -14,-12'),
				oval(34, -16, 14, 8),
				fan(46, -12, 40, -8, 36, 4),
				fan(-50, -8, 26, -60, 0, 4)
			),
			hole(taper('-12,-46,5 -4,-34,6 -2,-12,10')),
			slit(line('-40,-36 -32,-52 -20,-56', '-34,-20 -28,-30'), 1.2)
		]
	}),
	bush: (random) => ({
		cuts: [
			ink(
				taper('0,2,8 -4,-18,5 -24,-36,3', '0,0,7 4,-26,4 2,-54,2.4', '2,-4,6 16,-20,4 30,-38,2.4'),
				tuft(-22, 16),
				tuft(24, 18)
			),
			foliage(
				[
					[-26, -38, 22, -10, -22],
					[2, -56, 24, 3, -30],
					[28, -40, 21, 14, -18]
				],
				random
			)
		],
		front: [
			{
				cuts: [
					ember(...BERRIES.map(([x, y]) => oval(x, y, 4))),
					pale(...BERRIES.map(([x, y]) => oval(x - 1.2, y - 1.4, 0.9)))
				]
			}
		]
	}),
	sapling: (random) => ({
		cuts: [
			ink(taper('0,2,11 -1,-28,7 1,-62,3'), tuft(0, 18)),
			foliage(
				[
					[-16, -58, 19, 0, -36],
					[14, -70, 20, 0, -46]
				],
				random
			)
		]
	}),
	tuft: () => ({ cuts: [ink(tuft(-32, 40), tuft(32, 46), tuft(0, 24), oval(0, 1, 46, 4))] }),
	diggings: () => ({
		cuts: [
			ink(
				shape('-50,2! -32,-16 -4,-24 24,-15 50,2!'),
				taper('38,-78,4 31,-30,4'),
				box(30, -82, 17, 5),
				shape('21,-38! 42,-35! 38,-14 28,-8! 20,-17')
			),
			punched(line('-34,-5 -18,-12 2,-13'), 1.8)
		]
	}),
	boulder: () => ({
		cuts: [
			ink(angular('-48,2 -42,-32 -20,-54 16,-58 38,-36 48,2')),
			slit(line('-32,-30! -16,-46! 6,-49', '30,-32! 36,-8'), 1.2)
		]
	}),
	pool: () => ({
		behind: [water()],
		cuts: [ink(fan(46, -6, 54, -14, 22, 4), oval(47, -54, 2.6, 8), tuft(-52, 20))]
	}),
	burrow: () => ({
		cuts: [
			ink(shape('-50,2! -34,-26 0,-38 34,-26 50,2!'), tuft(-38, 26)),
			slit(line('16,0 19,-16 31,-17 37,0'), 1.4)
		]
	}),
	bowl: () => ({
		cuts: [
			ink(shape('-42,-22! 42,-22! 32,-3 0,2 -32,-3')),
			punched(line('-31,-15 0,-10 31,-15'), 2.4, 'glow'),
			slit(line('-24,-6 0,-3 24,-6'), 1)
		]
	}),
	bench: () => ({
		cuts: [
			ink(
				shape('-40,2! -27,-10 -25,-38! 25,-38! 27,-10 41,2!'),
				taper('-30,-76,5 6,-52,6'),
				angular('6,-72 27,-60 15,-39 -6,-51')
			),
			slit(line('-13,-28 -15,-8', '9,-26 12,-7', '-20,-35 0,-33 20,-35'), 1.2),
			thread(line('-46,0 -50,-8 -43,-11 -41,-5', '44,-4 51,-10 53,-2'), 1.8, 'glow')
		]
	}),
	signpost: () => ({
		cuts: [
			ink(
				taper('-1,2,8 1,-92,6'),
				angular('-28,-84 30,-88 45,-75 31,-62 -27,-61', '28,-54 -28,-56 -44,-44 -29,-32 27,-33'),
				tuft(0, 22)
			),
			punched(line('-18,-73 28,-75', '-28,-44 18,-44'), 2.6)
		]
	}),
	seat: () => ({
		cuts: [
			ink(
				shape('-38,-30! 34,-32! 43,-16 36,1! -38,2! -47,-14'),
				angular('-28,-60 2,-54 30,-61 32,-30 -28,-29')
			),
			slit(
				oval(-36, -14, 6, 10) + oval(-36, -14, 2, 4) + line('-18,-20 6,-22 28,-20', '-10,-9 14,-8 32,-11'),
				1.2
			),
			pale(shape('-24,-62! -10,-63 1,-57! 12,-64 27,-63! 28,-37! 12,-37 1,-33! -10,-37 -24,-36!')),
			thread(line('1,-56 1,-34', '-18,-54 -6,-52', '-18,-45 -6,-43', '8,-52 21,-55', '8,-44 21,-46'), 1.2)
		]
	}),
	bookmark: () => ({
		cuts: [
			ink(angular('-30,-58 26,-66 34,-6 -24,2')),
			slit(line('-22,-7 29,-14', '-18,-44 -2,-46', '-16,-34 0,-36'), 1.6),
			ember(angular('6,-72 17,-74 22,-30 15,-37 10,-28'))
		]
	}),
	notebook: () => ({
		cuts: [
			ink(angular('-34,-54 20,-61 29,-5 -27,2'), taper('40,-62,6 20,-20,6 16,-10,0')),
			pale(angular('-29,-49 16,-55 23,-10 -23,-4')),
			thread(
				line(
					'-22,-59 -20,-47',
					'-10,-61 -8,-49',
					'2,-62 4,-50',
					'-20,-36 12,-40',
					'-18,-26 14,-30',
					'-17,-16 0,-18'
				),
				1.8
			)
		]
	}),
	bedroll: () => ({
		cuts: [
			ink(shape('-48,0! -48,-22 -32,-32 -14,-26! 14,-34 38,-26 50,0!')),
			slit(line('-14,-24 -10,-2', '-40,-12 -32,-22 -22,-14 -30,-9'), 1.2),
			punched(line('2,-24 4,-4', '22,-24 26,-4'), 2.2, 'ember')
		]
	}),
	playbill: () => ({
		cuts: [
			ink(taper('-6,-94,5 -28,2,5', '6,-94,5 28,2,5'), box(-30, -85, 60, 64)),
			pale(box(-26, -81, 52, 56)),
			ember(shape('-15,-73! 0,-70 15,-73! 14,-51 0,-37 -14,-51')),
			ink(leaf(-11, -60, 8, 90), leaf(3, -60, 8, 90), shape('-8,-51! 0,-48 8,-51! 0,-43'))
		]
	}),
	newspaper: () => ({
		cuts: [
			ink(angular('-42,-66 30,-73 42,-5 -32,2')),
			pale(angular('-37,-62 26,-68 36,-9 -28,-3')),
			thread(line('-29,-53 20,-58'), 7),
			thread(line('0,-41 23,-43', '1,-32 24,-34', '-22,-14 27,-18'), 1.8),
			ember(angular('-27,-41 -7,-43 -4,-23 -24,-21'))
		]
	}),
	boat: () => ({
		behind: [water()],
		cuts: [
			ink(
				shape('-46,-42! -22,-32 24,-32 46,-46! 36,-20 20,-10! -24,-10! -38,-22'),
				taper('-20,-64,3 22,-6,5')
			),
			punched(line('-30,-27 0,-22 34,-30'), 2),
			glow(oval(43, -54, 4, 5.4))
		]
	}),
	scales: () => ({
		cuts: [
			ink(
				taper('0,0,7 0,-74,4'),
				box(-18, -5, 36, 7),
				taper('-34,-64,3.4 34,-72,3.4'),
				shape('-47,-32! -16,-32! -31,-21', '16,-40! 47,-40! 32,-29')
			),
			thread(line('-44,-32 -32,-64! -19,-32', '19,-40 32,-71! 44,-40'), 1.2),
			glow(oval(0, -77, 4.6), oval(-31, -36, 5, 3.4))
		]
	}),
	handbell: () => ({
		cuts: [
			ink(
				shape('-30,-2! -20,-14 -15,-40 0,-50 15,-40 20,-14 30,-2!'),
				taper('0,-48,6 0,-62,5 0,-78,10'),
				oval(4, 0, 6, 4)
			),
			punched(line('-20,-9 0,-11 20,-9'), 2.4, 'glow'),
			thread(line('-36,-44 -42,-32 -40,-20', '36,-44 42,-32 40,-20'), 2, 'glow')
		]
	}),
	trestle: () => ({
		cuts: [
			ink(
				taper('-22,-36,5 -36,2,5', '-22,-36,5 -10,2,5', '24,-36,5 38,2,5', '24,-36,5 12,2,5'),
				angular('0,-72 30,-46 24,-40 -8,-62'),
				oval(-8, -71, 8, 7)
			),
			glow(box(-48, -44, 96, 9)),
			slit(oval(-8, -71, 3.4), 1.4)
		]
	}),
	hamper: () => ({
		cuts: [
			ink(shape('-42,2! -44,-38! -36,-54 36,-54 44,-38! 42,2!')),
			punched(line('-34,-26 34,-26', '-34,-16 34,-16', '-34,-6 34,-6'), 2.6),
			slit(line('-42,-37 42,-37'), 1.4),
			ember(box(-24, -54, 6, 26), box(18, -54, 6, 26))
		]
	}),
	sparkle: () => ({
		cuts: [glow(fan(-52, -46, 11, 0, 270, 4), fan(50, -74, 14, 0, 270, 4)), pale(fan(-32, -88, 9, 0, 270, 4))]
	}),
	glint: () => ({
		cuts: [
			ink(tuft(-20, 42), tuft(20, 46)),
			pale(fan(0, -42, 20, 0, 270, 4)),
			glow(repeat(2, (index) => fan(index * 54 - 26, index * 4 - 62, 9, 0, 270, 4)))
		]
	})
} satisfies PieceMakers;

export type PropName = keyof typeof MAKERS;
const PROPS = lazily<Piece>(MAKERS);

/** About 100 across, with the middle of its foot at 0, 0. */
export function propPiece(name: PropName, nature?: Nature): Piece {
	return inSeason(PROPS[name]!, nature, 4, Infinity);
}
