import { angular, box, fan, leaf, line, oval, repeat, shape, taper } from '../paper/paths';
import {
	blue,
	brown,
	dyed,
	ember,
	glow,
	green,
	grey,
	ink,
	pale,
	punched,
	slit,
	thread
} from '../paper/piece';
import type { Cut, Piece } from '../paper/piece';
import { rosette } from '../seasons/crown';
import { knotAlong, nearestKnot, type Limb } from './skeleton';

/** Draws one of the tree's marks, in the place on this tree where it belongs. */
type Fitting = (limbs: Limb[]) => Piece;

const onGround = (x: number, ...cuts: Cut[]): Piece => ({ at: [x, 1 + (x * x) / 420], cuts });
const standing =
	(x: number, cuts: () => Cut[]): Fitting =>
	() =>
		onGround(x, ...cuts());

/** `half` is half the trunk's width there. */
function onTrunk(height: number, cuts: (half: number) => Cut[]): Fitting {
	return ([trunk]) => {
		const { x, y, width, heading } = knotAlong(trunk!.knots, height);
		return { at: [x, y], turn: heading, cuts: cuts(width / 2 + 0.6) };
	};
}

/** It moves outwards with the tree until there is wood where it is wanted. */
function inCrown(x: number, y: number, cuts: () => Cut[]): Fitting {
	return (limbs) => {
		const knot = nearestKnot(limbs, x, y);
		return { at: [knot.x, knot.y], cuts: cuts() };
	};
}

const hung = (x: number, y: number, cuts: () => Cut[]): Fitting =>
	inCrown(x, y, () => [thread('M0 0v7', 0.8), ...cuts()]);
const atTop = (cuts: () => Cut[]): Fitting => inCrown(0, -600, cuts);
const band = (half: number, depth: number): string => box(-half, -depth / 2, 2 * half, depth);
const PINK = '#f58fb0';

/** A line that winds up the trunk, with something at each turn. */
function winding(
	from: number,
	to: number,
	wood: Cut['paper'],
	worn: (spots: (cut: (x: number, y: number, turn: number) => string) => string) => Cut[]
): Fitting {
	return ([trunk]) => {
		const turns = Array.from({ length: Math.floor((to - from) / 8) + 1 }, (_, turn) => {
			const { x, y, width } = knotAlong(trunk!.knots, from + turn * 8);
			return [x + (turn % 2 ? 0.5 : -0.5) * width, y] as const;
		});
		const stem = thread(line(turns.join(' ')), 1.1, wood);
		return {
			cuts: [stem, ...worn((cut) => turns.map(([x, y], turn) => cut(x, y, turn % 2 ? 70 : -70)).join(''))]
		};
	};
}

function scar(paper: Cut['paper'], width: number): Fitting {
	return ([trunk]) => {
		const points = trunk!.knots
			.slice(3, 10)
			.map(({ x, y }, index) => `${x + (index % 2 ? 1.6 : -1.4)},${y}!`);
		return { cuts: points.length > 1 ? [thread(line(points.join(' ')), width, paper)] : [] };
	};
}

function bed(colour: string, height: number, size: number): Fitting {
	const xs = [-42, -34, -27, -19, 17, 25, 33, 41];
	const each = (cut: (x: number, y: number) => string): string =>
		xs.map((x, index) => cut(x, (x * x) / 420 + 2 - (index % 2) * 2)).join('');
	return () => ({
		cuts: [
			green(each((x, y) => fan(x, y, height, -32, 32, 3))),
			dyed(
				colour,
				each((x, y) =>
					height > 14
						? repeat(4, (bell) => oval(x + (bell % 2) * 2 - 1, y - height + bell * 3, 1.2 + bell * 0.3))
						: rosette(x, y - height, size)
				)
			)
		]
	});
}

const stake = (...tie: Cut[]): Cut[] => [brown(taper('-8,3,2.6 -9,-30,2.6')), ...tie];
const label = (paper: Cut['paper']) => (): Cut[] => [
	ink(box(-0.8, -10, 1.6, 12), box(-9, -18, 18, 10)),
	{ paper, path: box(-8, -17, 16, 8) },
	thread('M-5-13h3m2 0h5', 1.1)
];
const face = (...features: string[]): Fitting => onTrunk(44, () => [thread(features.join(''), 1.1, 'glow')]);
const shelves = (half: number): Cut =>
	dyed(
		'#e0b070',
		repeat(3, (shelf) => oval(half + 3 - shelf, shelf * 4, 6 - shelf, 1.6))
	);
const graft =
	(...fruit: Cut[]) =>
	(): Cut[] => [
		ink(taper('0,0,2.6 10,-5,2 22,-4,1')),
		green(fan(12, -5, 9, -50, 30, 3), fan(22, -4, 9, 20, 120, 3)),
		pale(box(-2, -3, 4, 5)),
		...fruit
	];
const WALKING_STICK = (): Cut[] => [thread('M0 0l16-18q5-4 7 1', 2.2, 'brown'), pale(box(-2, -3, 4, 5))];
const KETTLE = (): Cut[] => [
	thread('M-5 13q5-11 10 0', 1),
	grey(shape('-8,23! -7,14 0,11 7,14 8,23!'), taper('6,19,3 13,13,1.4'))
];
const ROOT = (): string => taper('-14,3,4 -4,-3,4.4 6,-3,4 14,3,3');

/** Marks that are in the tree's shape or its leaves, or on the axe, have none. */
export const FITTINGS: Record<string, Fitting> = {
	stake: standing(0, () => stake(thread('M-10-22h12', 1.6, 'pale'))),
	sock: standing(0, () => stake(ember(box(-11, -25, 15, 5), leaf(-10, -22, 9, 200, 0.4)))),
	waist: onTrunk(24, (half) => [slit(`M${-half} 0q${half} 2 ${2 * half} 0`, 1.2)]),
	crutch: onTrunk(34, (half) => [thread(`M${half + 15} 33L${half + 2} 3m-3 2l3-2 1-5`, 2, 'brown')]),
	wattle: standing(0, () => [
		ink(repeat(5, (post) => box(post * 7 - 15, -12, 1.8, 16))),
		thread('M-15-8q7 3 15 0t15 0M-15-4q7-3 15 0t15 0M-15 0q7 3 15 0t15 0', 2, 'brown')
	]),
	thorns: standing(0, () => [
		ink(fan(-9, 4, 15, -80, 40, 7), fan(9, 4, 15, -40, 80, 7)),
		ember(oval(-14, -5, 1.3), oval(6, -7, 1.3), oval(16, -3, 1.3))
	]),
	stockade: standing(0, () => [
		dyed(
			'#d9a866',
			repeat(8, (post) => leaf(post * 4.6 - 16, 5, 18, 0, 0.2))
		),
		thread('M-17-2h34', 1.2)
	]),
	stones: standing(0, () => [
		pale(repeat(6, (stone) => oval(stone * 8 - 20, 4 - Math.abs(stone - 2.5), 3.6, 2.6)))
	]),
	picket: standing(0, () => [
		pale(
			repeat(6, (post) => leaf(post * 6 - 21, 5, 16, 0, 0.16)),
			angular('14,-8 24,-5 24,-3 14,-6', '14,-1 24,2 24,4 14,1')
		),
		thread('M-22-3h30', 1.2, 'pale')
	]),
	nibbled: onTrunk(16, (half) => [pale(oval(half * 0.3, 0, half * 0.7, 3.6))]),
	bandage: onTrunk(16, (half) => [
		pale(band(half, 5), leaf(half, 0, 6, 60, 0.5), leaf(half, 0, 6, 130, 0.5))
	]),
	clay: onTrunk(16, (half) => [dyed('#c9794a', oval(0, 0, half + 0.6, 3.6))]),
	gnawed: onTrunk(30, (half) => [pale(angular(`${half},-6 ${-half * 0.1},0 ${half},6`))]),
	stitches: onTrunk(30, (half) => [
		thread(
			repeat(3, (twig) => `M${(twig - 1) * half * 0.6}-5v10`),
			1,
			'green'
		)
	]),
	hoop: onTrunk(30, (half) => [grey(band(half + 0.6, 3.6))]),
	label_wood: standing(-22, label('glow')),
	label_slate: standing(-22, label('grey')),
	label_tin: standing(-22, label('ember')),
	marigolds: bed('#ff9d26', 9, 3.4),
	forget_me_nots: bed('#86b4ff', 7, 2.8),
	foxgloves: bed('#d672c4', 21, 0),
	mint: () => ({
		cuts: [
			dyed(
				'#6fcf8a',
				repeat(13, (sprig) =>
					fan(sprig * 10 - 60, (sprig * 10 - 60) ** 2 / 420 + 3, 20 - (sprig % 3) * 3, -50, 50, 5)
				)
			)
		]
	}),
	mint_bucket: standing(36, () => [
		dyed('#6fcf8a', fan(0, -8, 12, -55, 55, 5)),
		grey(angular('-6,-9 6,-9 4.6,2 -4.6,2'))
	]),
	box: onTrunk(66, () => [glow(box(-5, -5, 10, 12)), ember(angular('-8,-4 0,-11 8,-4')), ink(oval(0, 0, 2))]),
	boot: onTrunk(66, () => [
		dyed('#b0713f', shape('-4,-9! 3,-9! 3,0 11,3 11,7! -5,7!')),
		ink(oval(8, 4, 1.6))
	]),
	kettle: hung(-10, -76, KETTLE),
	wasps: hung(-10, -76, () => [
		...KETTLE(),
		pale(oval(15, 15, 5, 6)),
		glow(repeat(7, (wasp) => oval(12 + Math.sin(wasp * 2.4) * 14, 12 + Math.cos(wasp * 2.4) * 12, 1.3)))
	]),
	paper_nest: hung(-10, -76, () => [
		pale(oval(0, 15, 7, 9)),
		thread('M-6 12h12M-6 17h12', 0.6),
		ink(oval(0, 21, 1.6))
	]),
	nuts: hung(-46, -74, () => [
		dyed(
			'#e0b070',
			repeat(4, (nut) => oval(nut % 2, 8 + nut * 4, 2.2))
		),
		blue(oval(5, 17, 3, 4), leaf(5, 15, 8, 20)),
		glow(oval(4, 21, 2.2))
	]),
	bath: hung(-46, -74, () => [
		thread('M-7 17L0 7l7 10', 0.6),
		pale(shape('-9,17! 9,17! 0,22')),
		blue(oval(0, 14, 3.6, 3), leaf(-2, 14, 7, -60)),
		glow(oval(3.4, 11.4, 2))
	]),
	barrel: standing(-52, () => [
		ink(oval(0, -7, 9, 11)),
		brown(shape('-6,-16! 6,-16! 8,-7 6,2! -6,2! -8,-7')),
		thread('M-7-12h14M-7-2h14', 1.2),
		blue(oval(0, -16, 6, 1.6))
	]),
	wheel: standing(-52, () => [
		thread(oval(0, -10, 9) + 'M0-21v24M-11-10h22M-8-18L8-2M8-18L-8-2', 1.5),
		blue(oval(0, 2, 12, 2), oval(9, -18, 1.6))
	]),
	graft_apple: inCrown(46, -104, graft(ember(oval(11, 1, 3.8), oval(21, 2, 3.4)))),
	graft_pear: inCrown(
		46,
		-104,
		graft(dyed('#d9dc5a', oval(11, 4, 3.6), oval(11, 0, 2.2, 3), oval(21, 5, 3.4), oval(21, 1, 2, 3)))
	),
	graft_rose: inCrown(46, -104, graft(dyed(PINK, rosette(11, -8, 4.6), rosette(23, -2, 4.6)))),
	graft_dead: inCrown(46, -104, WALKING_STICK),
	graft_hat: inCrown(46, -104, () => [
		...WALKING_STICK(),
		ember(shape('12,-15! 16,-26 27,-24 30,-10! 24,-16'), oval(31, -8, 2.4))
	]),
	honeysuckle: winding(36, 108, 'green', (spots) => [
		glow(spots((x, y, turn) => fan(x, y, 6.4, turn - 40, turn + 40, 3)))
	]),
	beans: winding(36, 108, 'green', (spots) => [
		green(spots((x, y) => leaf(x, y, 11, 180, 0.14))),
		ember(spots((x, y) => oval(x, y, 1.8)))
	]),
	ivy: winding(2, 170, 'ink', (spots) => [
		dyed(
			'#1f6b45',
			spots((x, y) => rosette(x, y, 10, x * 40))
		)
	]),
	ivy_collar: winding(2, 20, 'ink', (spots) => [
		dyed(
			'#2f8a58',
			spots((x, y) => rosette(x, y, 5.4, x * 40))
		)
	]),
	ivy_cut: winding(36, 108, 'brown', () => []),
	face_glad: face('M-3.4-3v1M3.4-3v1M-3.4 2q3.4 4 6.8 0'),
	face_asleep: face('M-4.4-3q1.4 2 3 0M1.4-3q1.4 2 3 0M-.6 3h1.2'),
	face_cross: face('M-4.4-5l3 1.6M4.4-5l-3 1.6M-3-1.4v.4M3-1.4v.4M-3 4q3-2 6 0'),
	lashed: inCrown(-38, -120, () => [thread('M-4-4l7 2M-4-1l7 2M-4 2l7 2', 1.5, 'pale')]),
	swing: inCrown(52, -78, () => [thread('M-6 0v52M6 0v52', 0.9), ember(box(-9, 51, 18, 3.4))]),
	swing_broken: inCrown(52, -78, () => [
		thread('M-6 0v40M6 0q2 8-1 14', 0.9),
		ember(angular('-8,39 -4,38 0,56 -4,57')),
		pale(fan(8, 0, 6, 40, 130, 3))
	]),
	ladder: inCrown(52, -78, () => [
		thread('M-5 0v62M5 0v62', 0.9),
		thread(
			repeat(7, (rung) => `M-5 ${rung * 8 + 9}h10`),
			1.6,
			'glow'
		)
	]),
	door: onTrunk(8, () => [ember(shape('-3.6,5! -3.6,-2 0,-5.6 3.6,-2 3.6,5!')), glow(oval(1.8, 1, 0.8))]),
	letter_box: onTrunk(8, () => [blue(box(-4, -4, 8, 8)), pale(angular('-3,-6 3,-7 3,-2 -3,-2'))]),
	pennant: atTop(() => [thread('M0 0v-22', 1), ember(shape('0,-22! 10,-21 22,-17! 10,-15 0,-13!'))]),
	vane: atTop(() => [
		thread('M0 0v-16M-6-11h12', 1),
		glow(shape('-8,-26! -3,-20 3,-21 5,-27 9,-24! 6,-22 3,-16 -4,-16'))
	]),
	struck: scar('pale', 2),
	wire: scar('grey', 1.1),
	gilded: scar('glow', 2),
	bench: standing(56, () => [
		ink(box(-13, -7, 2, 9), box(11, -7, 2, 9), box(-12, -16, 1.6, 9), box(10.4, -16, 1.6, 9)),
		blue(box(-15, -8, 30, 2.8), box(-14, -16, 28, 3.6))
	]),
	thwart: standing(56, () => [
		ink(shape('-15,-12! -10,1 10,1 15,-12! 9,-3 -9,-3')),
		pale(box(-13, -9, 26, 2.6)),
		thread('M12 2l7-26', 1.4, 'brown')
	]),
	rooks: inCrown(34, -212, () => [
		brown(fan(0, 0, 12, 60, 300, 9)),
		ink(oval(1, -6, 5, 4), oval(5, -11, 2.8), leaf(-2, -6, 9, -70)),
		pale(leaf(7, -11, 5, 95))
	]),
	straw_rook: inCrown(34, -212, () => [
		glow(oval(0, -5, 5, 4), oval(4, -11, 2.8), fan(-3, -5, 10, -110, -60, 3), leaf(6, -11, 5, 95)),
		ink(oval(4.6, -11.6, 0.8))
	]),
	star: onTrunk(55, () => [ember(fan(0, 0, 6, 0, 288, 5), oval(0, 0, 2))]),
	painted_bird: onTrunk(55, () => [thread('M-5-2q3-2 5 3q2-5 5-3', 1.8, 'ember')]),
	shelf_candle: onTrunk(38, (half) => [
		shelves(half),
		pale(box(half + 4, -7, 2.4, 6)),
		glow(leaf(half + 5.2, -7, 5, 0))
	]),
	shelf_cup: onTrunk(38, (half) => [
		shelves(half),
		blue(box(half + 2, -6.4, 5, 5)),
		thread(oval(half + 8, -4, 1.4), 0.8, 'blue')
	]),
	hive: hung(-52, -128, () => [
		glow(shape('-8,22! -7,12 0,6 7,12 8,22!')),
		thread('M-6 12h12M-7 17h14', 0.7),
		ink(oval(0, 20.6, 1.8))
	]),
	harp: hung(-52, -128, () => [
		thread('M-7 7q18 0 12 19z', 1.6, 'glow'),
		thread('M-3 8v5M0 8v10M3 10v13', 0.5, 'pale')
	]),
	root_white: standing(-36, () => [ink(ROOT()), thread('M-7-4q7-3 14 0', 1.6, 'pale')]),
	root_bridge: standing(-36, () => [
		ink(ROOT()),
		thread('M-12 2q12-18 24 0M-9-4v-6q9-8 18 0v6', 1.4, 'ember')
	]),
	jars: (limbs) => ({
		front: [-72, -48, -24, 12, 44, 72].map((x) =>
			hung(x, -176 + Math.abs(x) * 0.3, () => [glow(oval(0, 9, 2.8, 3.6)), pale(oval(0, 9.4, 1.1, 1.8))])(
				limbs
			)
		)
	}),
	paper_moon: hung(52, -178, () => [
		pale(oval(0, 15, 9)),
		thread('M-8 11q8 3 16 0M-8 19q8-3 16 0', 0.5, 'glow')
	]),
	mistletoe: inCrown(-54, -190, () => [
		dyed('#b5cf5e', fan(0, 0, 11, 0, 330, 12)),
		pale(oval(-3, 2, 1.3), oval(4, -3, 1.3), oval(2, 5, 1.3))
	]),
	wreath: onTrunk(84, () => [thread(oval(0, 0, 5.6), 3, 'green'), punched(oval(0, 0, 5.6), 1.6, 'pale')]),
	dial: standing(78, () => [grey(repeat(3, (stone) => oval(stone * 8 - 8, stone * 2.6 - 5, 2.4, 5)))]),
	dinner_bell: hung(-40, -58, () => [glow(shape('-5,16! -3,9 0,6 3,9 5,16!'), oval(0, 17.4, 1.3))]),
	cairn: standing(13, () => [grey(oval(0, 3, 5.4, 2.6), oval(0.6, -1, 4, 2), oval(0, -4, 2.4, 1.6))]),
	marker: standing(13, () => [thread('M0 4v-15', 0.9), glow(angular('0,-11 8,-8.6 0,-6'))]),
	seedling: standing(-68, () => [
		ink(taper('0,2,1.8 1,-13,1')),
		green(fan(1, -12, 9, -60, 60, 2), leaf(0, -6, 7, -70))
	]),
	seedling_pot: standing(-68, () => [
		ink(taper('0,-6,1.6 1,-18,1')),
		green(fan(1, -17, 9, -60, 60, 2)),
		ember(angular('-6,-8 6,-8 4,2 -4,2'))
	]),
	wool: inCrown(-14, -112, () => [thread('M0 0q-4 6 0 10t-1 9M3 0q4 5 1 9t3 8', 1.2, 'ember')]),
	ribbon: onTrunk(74, (half) => [
		dyed(PINK, band(half, 2.6), fan(0, 0, 8, -75, 75, 2), fan(0, 0, 10, 160, 200, 2))
	]),
	mulch: standing(0, () => [
		glow(fan(-12, 5, 13, -95, -55, 4), fan(12, 5, 13, 55, 95, 4), oval(0, 5, 14, 2.6))
	]),
	parasol: inCrown(-14, -200, () => [
		thread('M0 0l-5-18', 1),
		dyed(PINK, shape('-20,-12! -7,-25 10,-21! -5,-17!'))
	]),
	basket: standing(24, () => [thread('M-6-6q6-11 12 0', 1.2, 'glow'), glow(angular('-8,-6 8,-6 6,3 -6,3'))]),
	dolly: standing(24, () => [
		glow(oval(0, -17, 3), fan(0, -14, 16, 165, 195, 4), box(-7, -13, 14, 2)),
		ember(box(-2, -10, 4, 1.6))
	]),
	straw: onTrunk(24, (half) => [
		glow(band(half + 1.6, 22), fan(0, 6, 12, 150, 210, 5)),
		thread(`M${-half - 1}-5h${2 * half + 2}M${-half - 1} 5h${2 * half + 2}`, 0.9)
	]),
	scarf: onTrunk(36, (half) => [
		ember(band(half + 1.4, 6), taper(`${half},0,4 ${half + 7},5,4 ${half + 9},14,4`))
	]),
	grease_band: onTrunk(20, (half) => [green(band(half, 3))]),
	cocoons: hung(10, -138, () => [
		thread('M6-1v4M-6 0v5', 0.6),
		pale(oval(0, 10, 1.8, 4), oval(6, 7, 1.8, 4), oval(-6, 9, 1.8, 4))
	]),
	shells: hung(4, -138, () => [
		thread('M0 7v16', 0.6),
		pale(repeat(3, (shell) => oval(0, 9 + shell * 6, 3.2, 2)))
	]),
	washing: hung(4, -138, () => [blue(angular('-12,6 12,6 13,11 6,11 6,23 -6,23 -6,11 -13,11'))]),
	guys: onTrunk(60, () => [thread('M-58 66L0 0l58 66', 0.7, 'pale')]),
	streamer: inCrown(70, -190, () => [thread('M0 0q8-6 14 0t14-2', 2, 'glow')]),
	suet: hung(4, -138, () => [
		pale(oval(0, 11, 4.4)),
		brown(oval(7, 11, 3.6, 3), leaf(8, 11, 8, 120)),
		ember(oval(5, 10, 2))
	]),
	sheaf: hung(4, -138, () => [
		glow(fan(0, 10, 14, 150, 210, 5), fan(0, 10, 6, -30, 30, 3)),
		ember(box(-2, 9, 4, 2))
	])
};
