import { ember, glow, green, ink, pale, punched, thread, type Cut, type Piece } from '../paper/piece';
import { angular, leaf, line, oval, shape, taper } from '../paper/paths';

interface Expression {
	/** How far down each lid comes at its outer and inner corner; eyes shut in a smile have none. */
	lids?: readonly [outer: number, inner: number];
	/** The lift of each brow at its outer and inner end. */
	brows: readonly [outer: number, inner: number];
	mouth: string;
	gaze?: number;
	blush?: true;
}

const EXPRESSIONS = {
	neutral: { lids: [2.6, 2.6], brows: [0.4, 0.4], mouth: '5,-34 9,-34.2 13,-34.4', gaze: -1 },
	pleased: { brows: [0.6, 1.2], mouth: '4,-35.6 9,-32.8 14.4,-36' },
	worried: { lids: [2.2, -1], brows: [-0.8, 2], mouth: '4.6,-33.4 7,-34.6 10,-33.4 13,-34.6', gaze: -1 },
	cross: { lids: [0.4, 4.6], brows: [1.8, -2.2], mouth: '5,-33 9,-34.6 13,-33.2', gaze: -0.4 },
	sad: { lids: [5, 2], brows: [-1.8, 1], mouth: '5,-32.6 9,-35 13,-32.8', gaze: 0 },
	fond: { lids: [3, 1.6], brows: [0, 1.4], mouth: '5,-35 9,-33.2 13,-35.2', gaze: -1.2, blush: true },
	alarmed: { lids: [-1, -1], brows: [1.4, 2.4], mouth: '9,-35.6 10.6,-33.8 9,-32 7.4,-33.8 9,-35.6' },
	sly: { lids: [3.6, 3.8], brows: [1.6, -0.4], mouth: '5,-33.8 10.6,-33.6 14.6,-36.4', gaze: 1.6 }
} satisfies Record<string, Expression>;

export type Mood = keyof typeof EXPRESSIONS;

export function isMood(word: unknown): word is Mood {
	return typeof word === 'string' && Object.hasOwn(EXPRESSIONS, word);
}

function eye(x: number, inward: number, { lids, brows, gaze = 0 }: Expression): Cut[] {
	const [outer, inner] = [x - inward * 4, x + inward * 4];
	const brow = line(`${x - inward * 3},${-48 - brows[0]} ${x + inward * 2.8},${-48 - brows[1]}`);
	const ball = lids
		? [
				glow(oval(x, -42, 3.6)),
				ink(
					oval(x + gaze, -41.4, 1.5),
					angular(`${outer},-47 ${inner},-47 ${inner},${lids[1] - 45.6} ${outer},${lids[0] - 45.6}`)
				)
			]
		: [thread(line(`${x - 3},-40.6 ${x},-43.6 ${x + 3},-40.6`), 1.5, 'glow')];
	return [...ball, thread(brow, 1, 'glow')];
}

const STEEL = [
	ink(
		taper('2,22,5.4 -.6,14,3.6 0,-5,3.3 1,-24,3.8 0,-56,4.2'),
		shape('-9,-52! 2,-52 13,-54 22,-60! 27,-49 27.6,-36 24,-24 18,-17! 15,-25 9,-29 2,-30! -9,-32! -10.4,-42')
	),
	pale(shape('21.6,-56.6! 25.4,-47 25.8,-36 23,-26 18.8,-20.6! 22,-32 23,-44')),
	punched(line('-6.6,-48 -7.2,-42 -6.6,-35'), 1.2),
	thread(line('-.8,-24 2.6,-25.4', '-.8,-21 2.6,-22.4', '-1,-18 2.4,-19.4'), 1.1, 'ember')
];

export const AXE_HEAD: Piece['mark'] = { actor: 'maud', box: [-10, -60, 38, 42] };

/** Held at 0, 0. Without a mood she is only an axe. */
export function maud(mood?: Mood): Piece {
	if (!mood) return { cuts: STEEL };
	const expression: Expression = EXPRESSIONS[mood];
	const blush = expression.blush ? [ember(oval(0, -36, 2.4, 1.4), oval(18, -36.4, 2.4, 1.4))] : [];
	return {
		joint: 'maud',
		mark: AXE_HEAD,
		cuts: [...STEEL, ...eye(3, 1, expression), ...eye(14, -1, expression), ...blush],
		front: [
			{ joint: 'mouth', pivot: [9, -34], cuts: [thread(line(expression.mouth), 1.2, 'glow')] },
			{ joint: 'hat', at: [5, -37], size: 0.9 }
		]
	};
}

/** A head on a haft of pale new wood, with a leaf. The haft runs between these heights. */
export function onNewHaft(piece: Piece, foot = 19, neck = -16): Piece {
	const haft = [
		thread(line(`1.4,${foot} -.2,${(foot + neck) / 2} .6,${neck}`), 2.2, 'glow'),
		green(leaf(0, neck, 11, -70), leaf(0, neck + 1, 8, -115))
	];
	return { ...piece, cuts: [...(piece.cuts ?? []), ...haft] };
}
