import type { Dress } from '../../game/packs/puppet-parts';
import { CAPE, cloth, COAT, GOWN, PLUSH, type Outfit } from './outfits';
import { angular, box, fan, leaf, line, oval, repeat, shape, taper } from '../paper/paths';
import { ember, glow, ink, pale, punched, thread, type Cut, type Paper, type Piece } from '../paper/piece';

const PAPERS: Record<Dress['cloth'], Paper> = {
	black: 'ink',
	white: 'pale',
	grey: 'grey',
	brown: 'brown',
	red: 'ember',
	yellow: 'glow',
	green: 'green',
	blue: 'blue'
};

const COLLAR = taper('-11,-74,5 0,-71,7 11,-74,5');

const CLOTHES: Record<
	Dress['clothes'],
	(main: Paper, trim: Paper) => Omit<Outfit, 'sleeve'> & Partial<Outfit>
> = {
	coat: (main, trim) => ({
		cuts: [...cloth(main, COAT), { paper: trim, path: COLLAR }, punched(line('6,-64 7,-50 9,-30'), 2.4, trim)]
	}),
	gown: (main, trim) => ({
		cuts: [
			...cloth(main, GOWN),
			thread(line('-10,-51 0,-49.6 11,-51'), 3, trim),
			punched(line('-19,-14 0,-11 18,-14'), 2, trim)
		]
	}),
	apron: (main, trim) => ({
		tail: cloth(trim, leaf(-10, -50, 13, -70, 0.5) + leaf(-10, -50, 17, -140, 0.25)),
		cuts: [
			...cloth(main, GOWN),
			...cloth(trim, shape('2,-71! 11,-71! 11,-51! 16,-31 19,-15! 6,-12 -5,-14! -5,-32 -4,-51! 2,-52!')),
			thread(line('-10,-51 0,-50 11,-51'), 1.6, trim),
			thread(line('3,-38! 4,-29! 12,-30! 11,-39!'), 0.8, main)
		]
	}),
	cloak: (main, trim) => ({
		sleeve: 'ink',
		cuts: [
			ink(COAT),
			...cloth(main, CAPE + shape('-6,-81! -15,-72 -18,-58! 0,-60 15,-64! 12,-74 6,-81!')),
			punched(line('-31,-15 -14,-13 0,-13'), 1.6, trim),
			{ paper: trim, path: oval(7, -73, 2.6) }
		]
	}),
	smock: (main, trim) => ({
		cuts: [
			...cloth(main, shape('-5,-79! -12,-74 -14,-58 -19,-33! 0,-30 19,-33! 14,-58 11,-74 5,-79!')),
			thread('M-9-66' + repeat(5, () => 'l2-3 2 3') + 'M-14-37' + repeat(7, () => 'l2-3 2 3'), 1, trim),
			{ paper: trim, path: taper('-7,-78,4 1,-76,5 8,-78,4') + leaf(7, -76, 9, 150) }
		]
	}),
	waistcoat: (main, trim) => ({
		sleeve: trim,
		cuts: [
			ink(shape('-11,-50! -13,-32! 12,-32! 12,-50!')),
			...cloth(trim, shape('-5,-79! -12,-74 -13,-60 -11,-44! 12,-44! 13,-62 11,-74 5,-79!')),
			...cloth(main, shape('-6,-78! -12,-73 -13,-58 -12,-40! 4,-42! 10,-37! 13,-46 12,-60! 3,-68')),
			punched(line('9,-56 9,-42'), 1.8, trim)
		]
	}),
	fur: (main, trim) => ({
		tail: cloth(main, taper('-18,-26,10 -32,-24,11 -40,-38,0')),
		cuts: [...cloth(main, PLUSH), { paper: trim, path: oval(8, -40, 11, 19) }]
	})
};

const HATS: Record<Dress['hat'], (paper: Paper) => Cut[]> = {
	none: () => [],
	cap: (paper) => cloth(paper, shape('-11,-15! -10,-24 3,-27 10,-22 18,-18! 0,-17.6')),
	bonnet: (paper) => [
		...cloth(paper, shape('-7,-3! -15,-12 -12,-25 0,-29 14,-27! 6,-20 -1,-14 -2,-4!')),
		thread(line('-3,-5 1,1 -1,7', '1,1 5,6'), 1.2, paper)
	],
	kerchief: (paper) => [
		...cloth(
			paper,
			shape('-10,-9! -11,-20 -2,-25.6 7,-23 9.6,-18! -1,-17') +
				leaf(-10, -10, 11, 215) +
				leaf(-10, -10, 10, 262)
		),
		punched(line('-7,-16 -3,-21.6 5,-21'), 1.2, 'ink')
	],
	hood: (paper) => cloth(paper, shape('11,-19! 3,-28 -9,-26 -23,-24! -15,-12 -13,5! -1,3! -2,-13')),
	straw: (paper) => [
		...cloth(paper, shape('-21,-15! -9,-21! -5,-30 5,-30 9,-22! 22,-19! 0,-17')),
		thread(line('-8,-21.6 0,-22 8.6,-22.6'), 1.6)
	],
	tall: (paper) => [
		...cloth(paper, shape('-7,-19! -9,-41! 9,-41! 8,-19!') + taper('-15,-20,1 0,-19,3 16,-21,1')),
		ink(box(-7.4, -25, 15.4, 3))
	],
	feathered: (paper) => [
		pale(leaf(-3, -25, 24, -50, 0.2)),
		...cloth(paper, shape('-14,-17! -7,-27 4,-28 18,-18! 2,-17.4'))
	],
	nightcap: (paper) => [
		...cloth(paper, shape('-10,-15! -10,-25 -16,-29 -23,-19! -20,-33 -8,-35 4,-29 10,-19!')),
		glow(oval(-23, -17, 3))
	],
	crown: (paper) => cloth(paper, angular('-8,-19 -11,-33 -4,-27 1,-36 5,-27 12,-33 9,-19'))
};

const HELD: Record<Dress['holds'], Cut[]> = {
	nothing: [],
	stick: [thread(line('-5,-7 -2,-12 2,-8 2,24 3,56'), 2.2)],
	lantern: [
		thread(oval(0, 3, 3.4), 1),
		...cloth('glow', angular('-6,11 0,6 6,11 5,25 -5,25')),
		pale(leaf(0, 23, 10, 0, 0.5))
	],
	basket: [
		thread(line('-9,14 0,-1 9,14'), 1.4),
		ember(oval(-3, 13, 3.4), oval(4, 13, 3.4)),
		...cloth('brown', shape('-11,14! 11,14! 8,26! -8,26!')),
		punched(line('-8,20 8,20'), 1.4, 'glow')
	],
	book: [
		...cloth('pale', angular('-3,-16 10,-13 7,3 -6,0')),
		thread(line('0,-11 7,-9.4', '-1,-7 6,-5.4'), 0.6)
	],
	broom: [thread(line('2,-28 -1,36'), 2.2), ...cloth('glow', angular('-6,34 4,34 10,55 -14,55'))],
	sack: [
		...cloth('pale', shape('-4,-3! 4,-3! 2,4! 10,14 10,28! -10,28! -9,14 -2,4!')),
		thread(line('-3,4.4 3,4.4') + oval(0, 18, 3.4), 1, 'brown')
	],
	bell: [
		thread(line('0,-4 0,7'), 2.4),
		ink(oval(0, 21, 2)),
		...cloth('glow', shape('-8,19! -5,11 0,6 5,11 8,19!'))
	],
	flower: [
		thread(line('-1,6 2,-6 3,-16'), 1.2),
		...cloth('ember', fan(3, -19, 7, 0, 300, 6)),
		glow(oval(3, -19, 2))
	]
};

export function outfitOf({ clothes, cloth, trim, hat, holds }: Dress): Outfit {
	const held: Piece = { cuts: HELD[holds] };
	return {
		sleeve: PAPERS[cloth],
		...CLOTHES[clothes](PAPERS[cloth], PAPERS[trim]),
		hat: hat === 'none' ? undefined : HATS[hat](PAPERS[trim]),
		held
	};
}
