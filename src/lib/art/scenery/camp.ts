import { ember, glow, ink, pale, punched, slit, thread, type Pair, type Piece } from '../paper/piece';
import { TABLE_X, TREE_FOOT } from '../camp/site';
import { angular, leaf, line, oval, shape, taper } from '../paper/paths';

export const stump: Piece = {
	cuts: [
		ink(shape('-20,1! -11,-5 -9,-19! -4,-17! -1,-20! 4,-17! 9,-19! 11,-6 21,1!')),
		slit(line('-4,-13 -5,-7 -9,-2', '3,-13 4,-5'), 0.6)
	]
};

export const chips: Piece = {
	joint: 'chips',
	cuts: [glow(leaf(-5, -4, 6, -50), leaf(-9, 3, 6, -110), leaf(-1, -9, 5, -10), leaf(-13, -7, 4, -70))]
};

export const logs: Piece = {
	cuts: [
		ink(taper('-17,-2,5.4 14,-10,4.6', '17,-2,5.4 -13,-11,4.6'), oval(-22, -1, 5, 4), oval(22, -1, 5, 4.4)),
		slit(oval(-16, -2.6, 1.4) + oval(16, -2.6, 1.4), 0.5)
	]
};

export const flames: Piece = {
	pivot: [0, -4],
	front: [
		{
			joint: 'flame',
			pivot: [0, -4],
			cuts: [
				ember(
					shape(
						'-2,-4 -15,-12 -15,-23 -17,-32! -9,-24! -7,-38 2,-47 2,-56! 9,-43 8,-29! 14,-37! 17,-21 13,-9'
					)
				)
			]
		},
		{
			joint: 'inner-flame',
			pivot: [0, -4],
			cuts: [
				glow(shape('0,-4 -10,-11 -10,-22! -5,-18! -3,-29 1,-39! 5,-27 5,-19! 10,-24! 10,-11')),
				pale(shape('0,-5 -4.6,-11 0,-22! 4.6,-11'))
			]
		},
		{ joint: 'sparks', cuts: [glow(oval(-6, -44, 0.9), oval(8, -56, 1), oval(-1, -66, 0.7))] }
	]
};

export const camp: Piece = {
	front: [
		{
			at: [-128, -8],
			cuts: [
				ink(
					shape('-50,2! -20,-28 0,-64! 18,-30 42,2!'),
					taper('-7,-76,1.6 5,-56,2.4', '7,-76,1.6 -5,-56,2.4')
				),
				glow(shape('0,-44! 5,-18 15,0! -13,0! -4,-20')),
				punched(line('-6,-44 -18,-22 -38,-3')),
				thread(line('0,-64 26,-34 56,0'), 0.6)
			]
		},
		{
			at: [TABLE_X, 0],
			cuts: [
				ink(taper('18,2,4 16,-46,3', '16,-30,2 4,-45,2'), angular('-14,-51 22,-51 20,-45 -12,-45')),
				punched(line('-9,-48 18,-48'), 1, 'glow')
			]
		}
	]
};

/** Where what is left out for visitors stands. */
export const TABLE_TOP: Pair = [TABLE_X + 4, -51];

export const rise: Piece = {
	at: TREE_FOOT,
	cuts: [ink(shape('-360,190! -200,92 -112,32 -56,7 0,-1 56,7 104,40 190,190!'))]
};

/** Marl's hole, until something is planted in it. */
export const emptyHole: Piece = {
	at: TREE_FOOT,
	cuts: [
		ink(
			oval(-2, 2, 11, 2.6),
			shape('8,3! 16,-5 27,4!'),
			taper('19,-4,2 23,-28,1.6'),
			angular('19,-31 27,-30 27,-27.6 19,-28.6')
		)
	]
};
