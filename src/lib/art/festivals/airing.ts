import { msg } from '../../kernel/wording';
import { box, fan, leaf, line, repeat, shape, taper } from '../paper/paths';
import { ember, glow, ink, pale, punched, thread, type Paper, type Piece } from '../paper/piece';
import { springGround } from '../scenery/inn';
import { CAPE, cloth, COAT, GOWN, HAMPER, TALL_HAT, type Outfit } from '../puppets/outfits';
import type { FestivalSet } from './set';
import { cord, hung, type Cord } from './trimmings';

const POLE_X = 146;
const PEGS = [thread('M-8-4v8M8-4v8', 3.4), thread('M-8-4v8M8-4v8', 1.8, 'pale')];

/** Pegged by the shoulders, with its sleeves blown out. */
function aired({ cuts, sleeve }: Outfit): Piece {
	const sleeves = taper('-9,-72,9 -21,-62,8 -25,-46,7', '9,-72,9 22,-67,8 34,-58,7');
	return {
		size: 0.8,
		turn: -9,
		behind: [{ at: [0, 77], cuts: [...cloth(sleeve, sleeves), ...cuts] }],
		cuts: PEGS
	};
}

function frock(paper: Paper, trim: Paper): Piece {
	const hem = punched(line('-19,-13 0,-10 18,-13'), 2.6, trim);
	return aired({ sleeve: paper, cuts: [...cloth(paper, GOWN), hem, thread('M-10-50h20', 3.4, trim)] });
}

function stockings(paper: Paper): Piece {
	const leg = (x: number): string => taper(`${x},0,9 ${x + 2},20,7 ${x + 6},36,6 ${x + 15},38,5`);
	const stripes = repeat(
		8,
		(index) => `M${(index % 2) * 16 - 11 + (index >> 1) * 0.9} ${7 + (index >> 1) * 7}h6`
	);
	return { size: 0.9, cuts: [...cloth('pale', leg(-8) + leg(8)), thread(stripes, 2.8, paper), ...PEGS] };
}

/** A backcloth of the night sky. */
const nightCloth = (): Piece => ({
	cuts: [
		...cloth('blue', shape('-30,0! 0,3 30,0! 35,28 44,56! 10,54 -20,61! -24,30')),
		glow(shape('2,13! -8,26 2,41 16,38! 3,34 -1,24')),
		pale(
			...[
				[-16, 12],
				[20, 14],
				[27, 42],
				[-12, 48],
				[15, 26]
			].map(([x = 0, y = 0]) => fan(x, y, 4.4, 0, 270, 4))
		),
		thread('M-26-4v8M26-4v8', 2.6, 'brown')
	]
});

function washing(on: Cord, clothes: Piece[], swings = true): Piece {
	const points = on.points(clothes.length);
	return {
		cuts: [thread(on.path, 1.2)],
		front: clothes.map((piece, index) =>
			swings ? hung(points[index]!, piece) : { at: points[index], front: [piece] }
		)
	};
}

function hamper(): Piece {
	return {
		cuts: [
			...cloth('blue', shape('-20,-26! -14,-35 2,-32 16,-36 21,-26!')),
			...cloth('brown', shape('-24,-28! 24,-28! 20,0! -20,0!')),
			thread('M-21-21h42M-20-14h40M-19-7h38', 0.9, 'glow'),
			...cloth('ember', shape('-17,-30! -3,-30! -5,-18 -2,-8! -9,-11! -15,-7! -14,-19'))
		]
	};
}

/** The wardrobe, hung out on a windy morning. */
export function airing(): FestivalSet {
	const cape = aired({
		sleeve: 'ink',
		cuts: [...cloth('ember', CAPE), ...cloth('ink', COAT), punched('M3-70v40', 2.4, 'glow')]
	});
	const wing = (side: number, y: number, clothes: Piece[]): Piece =>
		washing(cord([side * POLE_X, y], [side * 470, y + 26], 20), clothes, false);
	const poles = [-POLE_X, POLE_X].map(
		(x) =>
			taper(`${x},2,7 ${x + 2},-150,5.4 ${x},-292,4`) +
			leaf(x, -286, 16, -24, 0.2) +
			leaf(x, -286, 16, 24, 0.2)
	);
	const lines: Piece = {
		behind: [
			wing(-1, -262, [
				frock('blue', 'pale'),
				aired(HAMPER.tweeds),
				stockings('green'),
				aired(HAMPER.white_coat),
				frock('ember', 'glow')
			]),
			wing(1, -248, [
				aired(HAMPER.oilskins),
				stockings('blue'),
				frock('green', 'pale'),
				aired(HAMPER.overalls),
				frock('pale', 'ember')
			]),
			wing(-1, -170, [
				stockings('ember'),
				aired(HAMPER.straw),
				frock('glow', 'blue'),
				aired(HAMPER.tailcoat)
			]),
			wing(1, -164, [frock('bloom', 'ember'), aired(HAMPER.tabard), nightCloth(), aired(HAMPER.robes)])
		],
		cuts: [ink(...poles)],
		front: [
			washing(cord([-POLE_X, -280], [POLE_X, -268], 20), [
				stockings('ember'),
				aired(HAMPER.robes),
				nightCloth(),
				frock('glow', 'ember'),
				aired(HAMPER.scales)
			]),
			washing(cord([-POLE_X, -184], [POLE_X, -196], 16), [
				frock('bloom', 'pale'),
				aired(HAMPER.tabard),
				frock('pale', 'blue'),
				cape,
				stockings('blue')
			])
		]
	};
	const blownHat: Piece = {
		turn: 32,
		cuts: [
			ink(TALL_HAT),
			ember(box(-7.4, -7, 14.8, 4)),
			thread(line('-20,6 -34,20 -50,22 -54,14 -46,12', '-14,16 -22,30 -38,38'), 1, 'pale')
		]
	};
	return {
		date: { season: 'spring', day: 30 },
		hour: 0.3,
		terrain: 'meadow',
		seed: 4,
		floor: springGround,
		scenery: [
			{ key: 'lines', piece: lines },
			{ key: 'hat', piece: blownHat, x: 96, y: -282 },
			{ key: 'hamper', piece: hamper(), x: 12 }
		],
		perch: [18, -32],
		description: msg(
			'A windy spring morning. Robes, frocks and striped stockings fly from washing lines, above an open hamper.'
		)
	};
}
