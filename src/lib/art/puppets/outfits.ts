import { pieces as hats } from './costumes';
import { angular, box, fan, leaf, line, oval, repeat, shape, taper } from '../paper/paths';
import {
	blue,
	brown,
	ember,
	glow,
	green,
	grey,
	ink,
	pale,
	punched,
	thread,
	type Cut,
	type Paper,
	type Piece
} from '../paper/piece';

/** A whole costume, cut for a body whose neck is at 0, -78. */
export interface Outfit {
	cuts: Cut[];
	sleeve: Paper;
	hat?: Cut[];
	tail?: Cut[];
	/** Carried in the hand, which is at 0, 0. */
	held?: Piece;
}

export const GOWN = shape(
	'-5,-79! -12,-74 -13,-58 -11,-50! -18,-30 -23,-8! -8,-5 8,-5 22,-8! 17,-30 11,-50! 13,-62 11,-74 5,-79!'
);
export const COAT = shape(
	'-5,-79! -12,-74 -13,-60 -11,-50 -18,-26! 0,-23 17,-26! 12,-50 13,-62 11,-74 5,-79!'
);
export const PLUSH = shape(
	'-5,-80! -15,-72 -22,-50 -24,-30 -16,-16 0,-13 16,-16 24,-31 21,-52 13,-73 5,-80!'
);
export const CAPE = shape('-3,-80! -15,-74 -24,-48 -38,-8! -26,-12! -18,-5! -8,-11! 4,-6! 4,-60');

/** Edged with ink, so that it stands out from a lit wall. */
export function cloth(paper: Paper, path: string): Cut[] {
	return [thread(path, 2), { paper, path }];
}

export const TALL_HAT = shape('-7,0! -9,-21! 0,-22 9,-21! 7,0!') + taper('-14,-1,1 -7,0,3 7,0,3 14,-1,1');
const buttons = (paper: Paper): Cut => punched(line('6,-70 7,-52 8,-32'), 2.4, paper);

/** The six parts of The Winter Guest. */
export const ROLES = {
	keeper: {
		sleeve: 'ink',
		hat: hats.keeper?.cuts,
		tail: cloth('blue', leaf(-10, -50, 15, -70, 0.5) + leaf(-10, -50, 20, -140, 0.25)),
		cuts: [
			ink(GOWN),
			blue(shape('0,-72! 11,-72! 11,-51! 17,-30 20,-12! 6,-9 -9,-11! -8,-32 -10,-52! 0,-53!')),
			punched(line('-6,-14.6 6,-13 17,-15.6'), 1.6, 'pale'),
			thread(line('-10,-51 0,-50 11,-51'), 1.6, 'pale'),
			thread(
				oval(5, -43, 4) + line('2,-40 -1,-30! 1.6,-30', '5,-39 5,-27! 7.6,-27', '8,-40 11,-31! 13,-32'),
				1.2,
				'glow'
			)
		]
	},
	child: {
		sleeve: 'pale',
		hat: hats.child?.cuts,
		tail: [ember(taper('-4,-76,6 -16,-68,7 -21,-50,7'))],
		cuts: [
			...cloth('pale', GOWN),
			thread(line('-6,-66 -7,-46 -12,-18', '1,-66 0,-46 0,-16', '8,-64 7,-46 12,-18'), 1.2, 'grey'),
			punched(line('-19,-15 0,-12 18,-15'), 1.3, 'ember'),
			ember(taper('-9,-77,7 0,-75,8 9,-76,7'))
		]
	},
	beaver: {
		sleeve: 'brown',
		hat: hats.beaver?.cuts,
		tail: [
			...cloth('brown', shape('-18,-26! -28,-27 -38,-40 -49,-40 -51,-29 -40,-18 -18,-17!')),
			thread(line('-47,-37 -35,-20', '-41,-37 -30,-22', '-48,-29 -39,-36', '-43,-23 -34,-31'), 0.7)
		],
		cuts: [
			...cloth('brown', PLUSH),
			glow(oval(7, -39, 12, 19)),
			thread(line('3,-37 2,-44', '8,-37 8,-46', '12,-37 14,-43'), 1.2),
			brown(shape('0,-38! 15,-38! 13,-28 2,-28'))
		]
	},
	moose: {
		sleeve: 'brown',
		hat: hats.moose?.cuts
			?.slice(0, 1)
			.concat(
				cloth(
					'brown',
					shape('-11,-6! -11,-20 0,-25 14,-25 25,-24 26,-17 18,-15 4,-17! -4,-14') + leaf(-8, -19, 14, -80)
				),
				[ink(oval(23, -21, 1.2)), pale(oval(7, -21.6, 1.5))]
			),
		tail: cloth('brown', leaf(-20, -30, 13, -120)),
		cuts: [
			...cloth(
				'brown',
				shape(
					'-4,-82! -19,-82 -27,-66 -23,-44 -22,-14! -6,-14! 0,-24! 6,-14! 20,-14! 21,-44 23,-62 13,-76 5,-80!'
				)
			),
			ink(
				shape(
					'-6,-81! -19,-81 -25,-66! -19,-69! -17,-58! -11,-66! -5,-55! 0,-65! 7,-52! 11,-64! 20,-58! 13,-75 5,-80!'
				)
			),
			punched(line('-16,-50 -15,-20') + line('15,-48 14,-20'), 1.3, 'glow')
		]
	},
	goose: {
		sleeve: 'pale',
		hat: hats.goose?.cuts,
		cuts: [
			ember(angular('-13,-6 -1,-4 3,0 -14,0', '3,-6 16,-4 21,0 2,0')),
			...cloth(
				'pale',
				shape(
					'-5,-80! -9,-66 -18,-54 -32,-53 -44,-62! -40,-50! -44,-48! -34,-32 -16,-19 6,-18 21,-30 23,-48 13,-66 5,-80!'
				)
			),
			grey(repeat(4, (index) => leaf(4, -48 + index * 6, 34 - index * 5, -84, 0.09))),
			ember(angular('-16,-42 -7,-45 -5,-39 -14,-36'))
		]
	},
	guest: {
		sleeve: 'grey',

		held: { at: [2, 1], turn: 170, size: 0.75, cuts: [blue(TALL_HAT)] },
		cuts: [
			...cloth('grey', GOWN),
			...cloth('grey', shape('-7,-84! -16,-72 -20,-56! 0,-54 18,-57! 14,-72 8,-84! 1,-78!')),
			thread(line('5,-54 6,-30 8,-6'), 0.8),
			punched(line('10,-48 13,-18'), 2.2, 'pale'),
			pale(
				shape(
					'-17,-69! -15,-77 -6,-81! -4,-75 -9,-70! -12,-73!',
					'16,-69! 14,-77 7,-81! 6,-75 10,-71! 12,-73!'
				)
			)
		]
	}
} satisfies Record<string, Outfit>;

const stick = (...cuts: Cut[]): Piece => ({ cuts: [thread(line('2,-34 -2,36'), 2.2), ...cuts] });

/** What the company's other plays left in the hamper. */
export const HAMPER = {
	tabard: {
		sleeve: 'ink',
		hat: [ink(oval(0, -21, 12, 5)), ember(leaf(-2, -23, 24, -55, 0.22))],
		held: { cuts: cloth('pale', taper('-2,8,5 4,-14,5')) },
		cuts: [...cloth('glow', COAT), ember(angular('0,-76 11,-74 12,-50 0,-50', '0,-50 0,-24 -17,-27 -11,-50'))]
	},
	white_coat: {
		sleeve: 'pale',
		hat: [ink(oval(-1, -19, 9, 5)), thread(line('-8,-16 8,-19'), 1.6, 'pale'), pale(oval(9, -21, 3, 4.6))],
		held: { cuts: [thread(line('0,2 8,-16'), 1.2), ...cloth('pale', oval(9, -19, 3))] },
		cuts: [...cloth('pale', COAT), buttons('ink'), ember(leaf(-6, -62, 9, 0, 0.5))]
	},
	hindquarters: {
		sleeve: 'ink',
		hat: [ink(fan(-2, -17, 11, -90, 50, 6))],
		tail: [ink(taper('-24,-46,3 -38,-44,8 -42,-26,9 -38,-12,0'))],
		cuts: [
			ink(COAT),
			...cloth(
				'pale',
				shape('15,-52! -10,-55 -27,-46 -26,-28 -17,-16 -16,-5! -4,-5! -1,-24! 3,-5! 15,-5! 17,-30')
			),
			brown(oval(-15, -40, 6, 5), oval(6, -34, 5, 6), oval(-11, -22, 3.4)),
			thread(line('-8,-54 -6,-77', '9,-53 6,-77'), 2, 'ember')
		]
	},
	robes: {
		sleeve: 'ember',
		hat: [ink(oval(-9, -14, 6)), ...cloth('glow', angular('-8,-19 -11,-34 -4,-27 1,-37 5,-27 12,-34 9,-19'))],
		tail: cloth('ember', CAPE),
		cuts: [
			...cloth('ember', GOWN),
			pale(taper('-12,-73,7 0,-70,9 12,-73,7', '5,-68,6 6,-36,7 9,-7,9')),
			buttons('ink')
		]
	},
	straw: {
		sleeve: 'green',
		hat: [
			...cloth('glow', shape('-19,-15! -8,-21! -3,-33 6,-31 9,-21! 21,-18! 0,-17')),
			ink(oval(2, -36, 6, 4), oval(8, -41, 3), leaf(9, -41, 7, 90), leaf(-2, -36, 11, -70))
		],
		tail: cloth('glow', fan(-9, -30, 16, 160, 230, 5) + fan(9, -30, 16, 130, 200, 5)),
		held: { cuts: cloth('glow', fan(0, 0, 11, 40, 140, 4)) },
		cuts: [...cloth('green', COAT), ember(box(-10, -42, 9, 9)), thread(line('-11,-51 12,-51'), 2, 'glow')]
	},
	sheet: {
		sleeve: 'pale',
		hat: cloth('pale', shape('10,-18! 2,-27 -10,-23 -14,-8 -13,5! -2,3! -2,-14')),
		held: {
			cuts: [
				thread(
					repeat(5, (link) => oval(0, 5 + link * 6, 2, 3.4)),
					1.2
				)
			]
		},
		cuts: cloth(
			'pale',
			shape(
				'-6,-80! -15,-68 -20,-36 -29,-6! -17,-12! -11,-4! -2,-11! 6,-4! 13,-11! 23,-5! 17,-40 13,-70 5,-80!'
			)
		)
	},
	oilskins: {
		sleeve: 'glow',
		hat: cloth('glow', shape('-19,-6! -10,-20 -4,-28 6,-27 10,-20! 16,-17! -3,-16')),
		held: { cuts: [...cloth('pale', angular('-4,-14 10,-10 7,4 -7,0'))] },
		cuts: [...cloth('glow', COAT), buttons('ink')]
	},
	scales: {
		sleeve: 'green',
		hat: [
			ember(fan(-5, -20, 17, -100, -10, 4)),
			...cloth('green', shape('-11,-6! -11,-21 2,-28 14,-24 26,-25! 25,-17! 2,-17 -4,-12')),
			glow(oval(6, -23, 2))
		],
		tail: [
			ember(shape('-10,-64! -40,-92! -36,-72! -46,-64! -34,-58! -36,-46!')),
			...cloth('green', taper('-16,-26,18 -38,-12,11 -54,-18,6 -58,-34,0'))
		],
		held: { cuts: cloth('pale', taper('0,4,2 2,-12,2') + oval(2.6, -16, 3.4, 5)) },
		cuts: [
			...cloth('green', PLUSH),
			glow(repeat(5, (index) => oval(10, -60 + index * 9, 7 + (index % 4 ? 2 : 0), 3.4)))
		]
	},
	cloak: {
		sleeve: 'ink',
		hat: [
			ink(
				shape('-7,-19! -9,-42! 9,-42! 8,-19!'),
				taper('-15,-20,1 0,-19,3.4 16,-21,1'),
				taper('9,-6,2 15,-5,2 18,-10,0')
			),
			ember(box(-7.4, -25, 15.4, 3))
		],
		tail: cloth('ember', CAPE),
		cuts: [ink(COAT), pale(shape('5,-77! 11,-70 8,-56! 4,-68'))]
	},
	tailcoat: {
		sleeve: 'ink',
		hat: [ink(oval(-1, -19, 9.6, 5))],
		tail: [ink(taper('-8,-50,12 -17,-28,9 -24,-12,0'))],
		held: { cuts: cloth('pale', angular('-2,-16 10,-14 8,2 -4,0')) },
		cuts: [
			ink(COAT),
			pale(shape('2,-77! 11,-73 11,-52! 3,-58')),
			ember(leaf(7, -74, 6, 90, 0.6), leaf(7, -74, 6, -90, 0.6))
		]
	},
	snowsuit: {
		sleeve: 'ink',
		hat: [ink(box(-7, -34, 15, 15), box(-13, -21, 27, 3)), ember(angular('9,-12 24,-8 9,-6.6'))],
		cuts: [
			...cloth('pale', oval(0, -61, 17, 18) + oval(0, -26, 25, 24)),
			buttons('ink'),
			green(fan(20, 0, 17, -5, 45, 3))
		]
	},
	tweeds: {
		sleeve: 'brown',
		hat: cloth('brown', shape('-18,-13! -10,-19 -7,-28 6,-28 10,-20 19,-15! 0,-16')),
		held: { cuts: [thread(line('0,2 5,-9'), 2), thread(oval(8, -16, 7), 1.8, 'glow')] },
		cuts: [
			ink(COAT),
			...cloth('brown', shape('-5,-80! -15,-72 -22,-46! 0,-42 20,-47! 14,-72 5,-80!')),
			thread(line('-16,-66 15,-66', '-19,-54 18,-54', '-7,-76 -11,-45', '6,-76 9,-45'), 1.2, 'glow')
		]
	},
	overalls: {
		sleeve: 'brown',
		hat: [ink(shape('-10,-14! -9,-24 4,-26 17,-18! 0,-17'))],
		held: stick(...cloth('glow', angular('-7,34 3,34 10,56 -15,56'))),
		cuts: [...cloth('brown', COAT), buttons('pale')]
	}
} satisfies Record<string, Outfit>;

/** What the playbill shows these roles in. On the stage they wear what the scene's `prop` tag names. */
export const USUAL_DRESS = {
	inspector: HAMPER.tweeds,
	duchess: HAMPER.robes,
	butler: HAMPER.tailcoat,
	captain: HAMPER.oilskins,
	dentist: HAMPER.white_coat,
	serpent: HAMPER.scales,
	queen: HAMPER.robes,
	ghost: HAMPER.sheet,
	hero: HAMPER.overalls,
	horse: HAMPER.hindquarters,
	rival: HAMPER.cloak
} satisfies Record<string, Outfit>;

/** What shows of the Guest's coat when he is sitting down. */
export const GUEST_CAPE: Cut[] = [
	...cloth('grey', shape('-3,-62! -13,-52 -19,-16! 6,-18 24,-14! 26,-32 13,-36! 14,-52 10,-62! 4,-56!')),
	pale(taper('-13,-49,3 -9,-56,6 -1,-58,3'))
];
