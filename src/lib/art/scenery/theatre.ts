import { angular, box, fan, leaf, line, repeat, shape } from '../paper/paths';
import { ember, glow, hole, ink, pale, punched, slit, thread, type Piece } from '../paper/piece';
import { pediment } from './stage';

/** The opening of the stage, seen from the front row: this far to each side, and this high. */
export const [HALF, HIGH] = [156, 262];

const drape = (side: number): string =>
	shape(
		`${side * HALF},${-HIGH}! ${side * 104},${-HIGH}! ${side * 122},-200 ${side * 148},-150! ${side * 143},-70 ${side * 141},0! ${side * HALF},0!`
	);
const column = (x: number): string => box(x - 9, -HIGH, 18, HIGH) + box(x - 13, -22, 26, 24);

export const proscenium: Piece = {
	cuts: [
		ember(
			drape(-1),
			drape(1),
			repeat(6, (index) => `M${index * 52 - 102} ${-HIGH}a28 22 0 0 1-56 0Z`)
		),
		thread(
			line(
				'-126,-240 -138,-190 -151,-152',
				'126,-240 138,-190 151,-152',
				'-150,-146 -148,-4',
				'150,-146 148,-4'
			),
			1
		),
		punched(
			repeat(6, (index) => `M${index * 52 - 153} ${5 - HIGH}q23 22 46 0`),
			2,
			'glow'
		),
		ink(
			column(-HALF - 6),
			column(HALF + 6),
			repeat(19, (index) =>
				leaf(-HALF - 12 + (index % 2) * 4, -24 - index * 12, 14, index % 2 ? 55 : -60, 0.5)
			),
			box(-480, -1, 960, 60)
		),
		slit(repeat(4, (index) => `M${[-165, -159, 159, 165][index]} -236v208`)),
		glow(repeat(7, (index) => fan(index * 44 - 132, 13, 9, -60, 60, 5))),
		ember(box(-184, 3, 368, 0.8))
	],
	front: [{ ...pediment, at: [0, 180 - HIGH], size: 1.06 }]
};

export const WALL = box(-HALF, -HIGH, 2 * HALF, HIGH);

const painted = (...paths: string[]): Piece => ({
	cuts: [hole(WALL)],
	front: [{ joint: 'painted', cuts: [ember(...paths)] }]
});
const swell = (y: number): string => `M${-HALF} 0V${y}${'q16 2 26-14q-2 14 13 14'.repeat(8)}V0Z`;

/** Backcloths. Each leaves its upper half clear for a shadow. */
export const CLOTHS = {
	bare: painted(
		shape('-156,0! -156,-50! -112,-92! -84,-58! -54,-80! -10,-38 40,-46! 86,-98! 116,-62! 156,-80! 156,0!')
	),
	castle: painted(
		box(-HALF, -56, 2 * HALF, 56),
		repeat(12, (index) => box(index * 27 - HALF, -67, 15, 12)),
		angular(
			'-140,-56 -140,-120 -146,-120 -122,-164 -98,-120 -104,-120 -104,-56',
			'140,-56 140,-120 146,-120 122,-164 98,-120 104,-120 104,-56'
		)
	),
	field: painted(
		shape('-156,0! -156,-48! -80,-62 10,-40 90,-56 156,-44! 156,0!'),
		repeat(20, (index) => fan(index * 15 - 142, -42, 30 + (index % 3) * 7, -14, 14, 3))
	),
	sea: {
		...painted(swell(-56)),
		front: [-62, -36].map((y) => ({ joint: 'painted', cuts: [ember(swell(y))] }))
	},
	parlour: painted(
		box(-HALF, -44, 2 * HALF, 44),
		repeat(27, (index) => fan((index % 9) * 34 - 136, -56 - Math.floor(index / 9) * 26, 11, -40, 40, 3))
	)
} satisfies Record<string, Piece>;

export const note: Piece = {
	mark: { actor: 'note', box: [-9, -24, 18, 24] },
	turn: 8,
	cuts: [
		ink(box(-9, -23, 18, 23)),
		pale(box(-8, -22, 16, 21)),
		thread('M-5-17h10M-5-13h10M-5-9h7M1-5h4', 0.7)
	]
};
