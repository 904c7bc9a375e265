import { lazily } from '../paper/lazily';
import { angular, box, fan, leaf, line, oval, repeat, shape, taper } from '../paper/paths';
import { thread, type Cut, type Paper, type Piece, type PieceMakers, type Pieces } from '../paper/piece';

// A class has a hat. Its evolution keeps the hat, and adds something on the `back` or the `chest`.

/** Edged with ink, so that it stands out from any sky. */
function cut(paper: Paper, ...paths: string[]): Cut[] {
	const path = paths.join('');
	return [thread(path, 1.6), { paper, path }];
}

const cord = (paper: Paper, width: number, ...lines: string[]): Cut[] => [
	thread(line(...lines), width, paper)
];

const worn =
	(joint: string) =>
	(...cuts: Cut[][]): Piece => ({ joint, cuts: cuts.flat() });
const [hat, back, chest] = [worn('hat'), worn('back'), worn('chest')];

const COAT = shape('-5,-78! -13,-73 -14,-60 -11,-52! -19,-35! 0,-31 16,-35! 11,-52! 13,-63 11,-73 5,-78!');
const CLOAK = shape('-2,-80! -15,-75 -25,-50 -38,-16! -27,-20! -20,-13! -11,-20! -2,-16! 2,-60');
const POLE = cord('brown', 2.4, '-13,-44 -27,-122');

const CLASSES: PieceMakers = {
	SOLDIER: () =>
		hat(
			cut(
				'grey',
				shape('-11,-16! -10,-30! 10,-30! 11,-17!'),
				box(-13, -18.5, 26, 3),
				taper('-10,-24,3.4 -28,-29,4')
			),
			cut('ember', fan(1, -30, 13, -35, 25, 3))
		),
	SCOUT: () =>
		hat(
			cut('blue', shape('-21,-4! -13,-20 -7,-31 6,-31 11,-21 22,-13! 9,-17 -4,-16')),
			cut('glow', angular('-5,-28 2,-29 3,-22 -4,-21'))
		),
	HUNTER: () =>
		hat(
			cut('ember', leaf(-4, -22, 28, -52, 0.17)),
			cut('green', shape('-14,-13! -13,-24! -8,-22! -1,-32 8,-24 21,-18! 2,-17'))
		),
	ARTISAN: () =>
		hat(
			cut('brown', shape('-11,-14! -13,-23 -2,-28 10,-25 19,-18! 4,-18')),
			cord(
				'pale',
				1.6,
				'-5,-13 -13,-12 -16,-6 -11,-4 -11,-8 -18,-3 -16,4',
				'-2,-27 -5,-34 1,-37 3,-33 -1,-33'
			)
		),
	ENGINEER: () =>
		hat(
			cut('pale', angular('-11,-16 -11,-32 11,-33 11,-18')),
			cord('ink', 0.7, '-11,-21 11,-22.6', '-11,-32! 0,-22! 11,-33'),
			cut('ember', taper('-17,-8,2.4 1,-15,2.4'))
		),
	MEDIC: () =>
		hat(
			cut('ink', oval(-1, -18, 9.4, 6)),
			cut(
				'green',
				repeat(6, (index) => leaf(-10 + index * 3.8, -16 - index * 0.6, 14, -85 + index * 27))
			),
			cut('ember', oval(-7, -17, 2.2), oval(0, -19, 2.2), oval(7, -20, 2.2))
		),
	MERCHANT: () =>
		hat(
			cut('ember', shape('-8,-19! -11,-37! 0,-39 11,-37! 8,-19!'), taper('-17,-19,1 0,-18,4 18,-21,1')),
			cut('glow', oval(-5, -24, 2.2), oval(0.5, -24.4, 2.2), oval(6, -24.6, 2.2))
		),
	RESEARCHER: () =>
		hat(
			cut(
				'blue',
				taper('0,-18,20 -1,-29,10 4,-38,6 3,-46,5 -5,-47,3.4 -8,-41,0'),
				taper('-15,-15,1 0,-18,4 16,-20,1')
			),
			cut('glow', oval(0, -26, 2.2))
		)
};

const EVOLUTIONS: PieceMakers = {
	HEAVY_SOLDIER: () =>
		chest(cut('grey', COAT), cord('ink', 0.9, '-13,-62 12,-62', '-11,-52 11,-52', '-15,-43 13,-43')),
	STEALTH_SOLDIER: () =>
		back(
			cut('ink', taper('-10,-44,5 -28,-44,5 -37,-58,5 -32,-72,5')),
			cut('pale', taper('-32,-71,5 -33,-79,5 -40,-82,2'))
		),
	COMMANDER: () =>
		back(
			POLE,
			cut('ember', angular('-27,-121 -57,-116 -46,-109 -54,-98 -23,-101')),
			cut('glow', oval(-35, -110, 3.4))
		),
	RANGER: () => back(cut('green', CLOAK)),
	SNIPER: () =>
		back(
			cut('brown', taper('-10,-52,8 -26,-84,9')),
			cord('pale', 1.2, '-26,-84 -39,-116'),
			cut('ember', oval(-34, -103, 6)),
			cut('pale', fan(-38, -113, 9, -55, 10, 2))
		),
	PATHFINDER: () =>
		back(
			cord('pale', 1, '-8,-76 -22,-68'),
			cut('ember', angular('-31,-72 -15,-72 -19,-44 -19,-34 -46,-34 -43,-41 -30,-45')),
			cut('pale', box(-33, -75, 20, 6))
		),
	BEASTMASTER: () =>
		back(
			cut('brown', CLOAK),
			cut('pale', fan(-12, -72, 22, -110, -40, 4)),
			cut('glow', taper('-16,-76,3 -26,-92,3 -24,-104,0', '-24,-88,3 -36,-96,0'))
		),
	TRAPPER: () => back(POLE, [thread(line('-27,-122 -37,-114') + oval(-40, -104, 6.4, 9), 1.8, 'glow')]),
	POACHER: () =>
		back(
			cord('brown', 2, '-6,-66 -44,-102'),
			cord('pale', 0.8, '-43,-101 -43,-88'),
			cut('grey', leaf(-43, -89, 27, 180, 0.3), angular('-43,-66 -37,-56 -49,-56'))
		),
	SMITH: () =>
		chest(
			cut('brown', shape('0,-72! 11,-72! 11,-52! 16,-27! -9,-27! -8,-52! 0,-54')),
			cut('grey', angular('-5,-46 14,-46 8,-41 7,-38 10,-34 -2,-34 1,-39 -5,-42'))
		),
	CHEF: () =>
		back(
			cord('grey', 2.4, '-16,-62 -30,-102'),
			cut('grey', oval(-32, -106, 6, 5)),
			cut('ember', oval(-23, -62, 13, 11), box(-37, -73, 27, 4))
		),
	JEWELER: () =>
		back(
			cut(
				'ink',
				oval(-32, -90, 8, 6),
				oval(-27, -98, 4.4),
				leaf(-24, -98, 7, 90),
				taper('-37,-89,5 -54,-81,2'),
				taper('-38,-81,2 -11,-72,2', '-31,-86,1.6 -31,-79,1.6')
			),
			cut('pale', oval(-31, -88.6, 5, 3), oval(-26, -99, 1)),
			cut('glow', angular('-30,-70 -25,-64 -30,-57 -35,-64'))
		),
	TECHNICIAN: () =>
		back(cut('glow', fan(-26, -72, 19, 0, 315, 8), oval(-26, -72, 11)), cut('ink', oval(-26, -72, 4))),
	ARTILLERIST: () =>
		back(
			cut(
				'brown',
				taper('-13,-50,5 -25,-86,5', '-25,-85,4 -39,-97,4 -42,-110,3', '-25,-85,4 -21,-100,4 -24,-114,3')
			),
			cord('ember', 1.8, '-42,-108 -34,-101 -24,-112'),
			cut('grey', oval(-34, -105, 3.4))
		),
	ARCHITECT: () =>
		back(
			cord('brown', 2.2, '-14,-34 -25,-122', '-26,-32 -37,-120'),
			cord(
				'glow',
				2,
				...[0, 1, 2, 3, 4, 5].map(
					(rung) => `${-15.4 - rung * 1.7},${-45 - rung * 14} ${-27.4 - rung * 1.7},${-43 - rung * 14}`
				)
			)
		),
	SURGEON: () => back(cut('pale', taper('-10,-54,5 -34,-96,5'), oval(-38, -96, 4.4), oval(-32, -100, 4.4))),
	APOTHECARY: () =>
		chest(
			cord('pale', 1.4, '-14,-52 13,-52'),
			cut('green', oval(-10, -41, 4.4, 5.4), box(-11.4, -51, 3, 6)),
			cut('ember', oval(0, -39, 4, 6), box(-1.4, -51, 3, 7)),
			cut('blue', oval(10, -41, 4.4, 5), box(8.6, -51, 3, 6))
		),
	FIELD_MEDIC: () =>
		back(
			cord('brown', 2.2, '-13,-50 -22,-106 -30,-117 -39,-113'),
			cut('glow', shape('-39,-112! -45,-106 -46,-98 -49,-94! -29,-94! -32,-98 -33,-106'), oval(-39, -92, 2.2))
		),
	NEGOTIATOR: () =>
		back(
			POLE,
			cut('pale', shape('-27,-121! -38,-124 -52,-118! -49,-101! -36,-106 -24,-103!')),
			cut('green', leaf(-32, -110, 14, -65))
		),
	SMUGGLER: () =>
		back(
			cut('green', fan(-29, -84, 16, -50, 20, 3), fan(-19, -86, 14, -30, 30, 3)),
			cut('pale', oval(-29, -80, 6), oval(-19, -81, 6)),
			cut('brown', angular('-38,-78 -10,-78 -12,-48 -34,-48')),
			cord('glow', 1.8, '-34,-55 -12,-55')
		),
	CARAVAN_MASTER: () =>
		back(
			cut('brown', box(-38, -74, 27, 26)),
			cut('blue', box(-41, -92, 28, 17)),
			cut('ember', oval(-28, -100, 13, 7)),
			[thread(oval(-38, -54, 10) + line('-48,-54 -28,-54', '-38,-64 -38,-44'), 1.8, 'glow')]
		),
	SCHOLAR: () =>
		back(
			cut('ember', box(-36, -68, 25, 8)),
			cut('green', box(-33, -77, 22, 8)),
			cut('pale', box(-28, -97, 6, 19)),
			cut('glow', leaf(-25, -98, 14, 0))
		),
	ALCHEMIST: () =>
		back(
			cut('glow', fan(-22, -70, 38, -48, -2, 6), fan(-22, -70, 22, 150, 200, 4)),
			cord('ember', 3, '-27,-68 -17,-73')
		),
	NATURALIST: () =>
		back(
			cord('brown', 2.2, '-12,-52 -24,-94 -46,-99'),
			cut('green', leaf(-44, -99, 10, -60), leaf(-22, -86, 11, -110)),
			cut('brown', oval(-33, -105, 7, 5.4), oval(-27, -111, 4), leaf(-38, -105, 11, -60)),
			cut('ember', oval(-29, -104, 3.4), leaf(-24, -111, 5, 90))
		)
};

export const pieces: Pieces = lazily<Piece>({ ...CLASSES, ...EVOLUTIONS });
