import { own } from '../../kernel/values';
import { lazily } from '../paper/lazily';
import { angular, box, fan, leaf, line, oval, repeat, shape, taper } from '../paper/paths';
import { brown, ember, glow, green, grey, ink, pale, punched, thread } from '../paper/piece';
import type { Cut, Piece, PieceMakers, Pieces } from '../paper/piece';
import { SHADOW_PICTURES } from '../shadows';
import type { StageModel } from './stage-model';
import { HALF, HIGH, proscenium } from './theatre';

function painted(piece: Piece, dye: string): Piece {
	const within = (parts?: Piece[]): Piece[] | undefined => parts?.map((part) => painted(part, dye));
	const cuts = piece.cuts?.map((cut): Cut => (cut.paper === 'ink' ? { ...cut, dye } : cut));
	return { ...piece, joint: undefined, cuts, behind: within(piece.behind), front: within(piece.front) };
}

/** A fine one is painted, upright and on a gilt foot. A shoddy one is bare board, patched, and propped on a broom. */
export function flat(shows: string, fine: boolean): Piece {
	const picture = own(SHADOW_PICTURES, shows) ?? {};
	if (fine)
		return {
			behind: [{ at: [0, -8], front: [painted(picture, '#4a6fb0')] }],
			cuts: [ink(box(-62, -10, 124, 10)), punched('M-54-5h110', 4, 'glow')]
		};
	const patches = [
		pale(angular('-22,-46 -2,-50 1,-32 -19,-28')),
		thread('M-20-44l19 10M-4-48l-13 18', 1.4),
		grey(box(8, -22, 20, 12))
	];
	return {
		cuts: [thread('M74 0L30-62', 3.4, 'brown'), glow(fan(72, -4, 16, 120, 190, 5))],
		front: [{ turn: 11, size: 0.88, at: [-6, -2], behind: [painted(picture, '#a98457')], cuts: patches }]
	};
}

/** Along the back of the stage. When there are many, the latest have the places. */
function flatsOf({ flats }: StageModel, lift: number): Piece[] {
	const places = [-88, 92, 2];
	return flats.slice(-places.length).map(({ shows, fine }, index) => ({
		at: [places[index]!, -lift],
		size: 0.68,
		front: [flat(shows, fine)]
	}));
}

/** Each is drawn for an opening this far to each side, and this high. */
const MENDS: Record<string, (half: number, high: number) => Cut[]> = {
	cornice: (half, high) => [
		ink(box(80, -high - 20, half - 62, 14)),
		thread(`M${-half - 16} ${-high - 14}h${2 * half + 32}`, 2.4, 'glow')
	],
	columns: (half, high) =>
		[-1, 1].flatMap((side) => [
			pale(box(side * half - 7, -high + 14, 14, high - 36)),
			thread(
				repeat(3, (flute) => `M${side * half - 4 + flute * 4} ${-high + 18}v${high - 44}`),
				0.7
			),
			glow(box(side * half - 11, -high + 6, 22, 8))
		]),
	fringe: (half, high) => [
		glow(
			repeat(
				7,
				(tassel) =>
					leaf((tassel - 3) * (half / 3.1), -high + 4, 26, 180, 0.2) +
					oval((tassel - 3) * (half / 3.1), -high + 5, 3.4)
			)
		)
	],
	lamps: (half, high) =>
		[-1, 1].flatMap((side) => [
			thread(`M${side * half} ${-high * 0.62}h${-side * 20}v-6`, 2),
			glow(oval(side * (half - 20), -high * 0.62 - 15, 7, 9)),
			pale(oval(side * (half - 20), -high * 0.62 - 14, 3, 5))
		]),
	boards: (half) => [
		brown(box(-half, -3, 2 * half, 5)),
		punched(`M${-half + 6} -.5h${2 * half - 10}`, 1.4, 'glow')
	],
	chandelier: (_, high) => [
		thread(
			`M0 ${-high}v34` +
				line(`-26,${-high + 30} -14,${-high + 42} 0,${-high + 36} 14,${-high + 42} 26,${-high + 30}`),
			2
		),
		glow(repeat(5, (candle) => leaf(candle * 13 - 26, -high + 30 + (candle % 2) * 8, 11, 0, 0.3))),
		pale(repeat(4, (drop) => leaf(drop * 13 - 19.5, -high + 41, 8, 180, 0.3)))
	],
	urns: (half, high) =>
		[-1, 1].flatMap((side) => [
			green(fan(side * (half - 14), -high - 36, 20, -50, 50, 5)),
			ink(
				shape(
					`${side * (half - 14) - 12},${-high - 38}! ${side * (half - 14) + 12},${-high - 38}! ${side * (half - 14) + 4},${-high - 16}! ${side * (half - 14) - 4},${-high - 16}!`
				)
			)
		]),
	flag: (_, high) => [
		ink(taper(`62,${-high - 20},3 62,${-high - 84},2`)),
		ember(shape(`62,${-high - 84}! 88,${-high - 86} 112,${-high - 76}! 88,${-high - 66} 62,${-high - 64}!`)),
		glow(oval(76, -high - 75, 4))
	]
};

function mendsOf({ mended }: StageModel, half: number, high: number): Piece {
	return { cuts: mended.flatMap((id) => own(MENDS, id)?.(half, high) ?? []) };
}

/** What the main story's jobs add to the inn, by job. */
const HANDIWORK = {
	sign: () => ({
		cuts: [
			thread('M-118-206v12M-96-206v12', 1),
			glow(box(-124, -194, 34, 20)),
			ink(fan(-107, -184, 8, 0, 300, 6))
		]
	}),
	door: () => ({ cuts: [thread('M76 0V-114M136 0V-114', 3, 'glow'), punched('M80-136h54', 2.4, 'glow')] }),
	boards: () => ({
		cuts: [
			glow(box(-156, -7, 312, 4)),
			thread(
				repeat(12, (joint) => `M${joint * 26 - 143}-7v4`),
				0.8
			)
		]
	}),
	bench: () => ({ cuts: [glow(box(-140, -24, 52, 5), box(-135, -20, 4, 16), box(-97, -20, 4, 16))] }),
	beam: () => ({ cuts: [glow(box(-156, -213, 312, 8)), punched('M-146-209h296', 1.6, 'ink')] }),
	shutters: () => ({
		cuts: [
			green(box(-3, -170, 11, 48), box(56, -170, 11, 48)),
			punched('M2.5-162v34M61.5-162v34', 1.8, 'ink')
		]
	}),
	lantern: () => ({
		cuts: [thread('M72-206v20', 1), ink(box(66, -188, 12, 18)), glow(box(68, -185, 8, 12))]
	}),
	rope: () => ({ cuts: [thread('M-136-258V-150q0 10 6 6', 2.6, 'glow')] })
} satisfies PieceMakers;
const INN_PARTS: Pieces = lazily<Piece>(HANDIWORK);

export function handiworkOf({ handiwork }: StageModel): Piece {
	return { front: handiwork.flatMap((job) => own(INN_PARTS, job) ?? []) };
}

/** With a `lift` they stand on a rostrum of that height. */
export function standingFlats(stage: StageModel, lift = 0): Piece {
	const rostrum = lift
		? [brown(box(-146, -lift, 292, 4), ...[-140, -48, 46, 136].map((x) => box(x, -lift, 4, lift)))]
		: [];
	return { cuts: rostrum, front: flatsOf(stage, lift) };
}

/** The theatre from the front row, as far as it has been mended, with whatever else is in front of the stage. */
export function theatreFront(stage: StageModel | undefined, more: Piece[] = []): Piece {
	if (!stage?.mended.length && !more.length) return proscenium;
	return { front: [proscenium, ...(stage ? [mendsOf(stage, HALF + 6, HIGH)] : []), ...more] };
}

/** All that the player has added to the stage as the valley sees it. */
export function stageFromOutside(stage: StageModel): Piece {
	return { front: [standingFlats(stage), mendsOf(stage, 152, 172)] };
}
