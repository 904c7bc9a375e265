import { t } from '../../language';
import { primrose } from '../puppets/hand-props';
import { cloth, TALL_HAT } from '../puppets/outfits';
import { angular, box, fan, leaf, line, oval, repeat, shape, taper } from '../paper/paths';
import {
	blue,
	brown,
	ember,
	glow,
	green,
	hole,
	ink,
	pale,
	punched,
	thread,
	type Piece
} from '../paper/piece';
import { lettering } from './lettering';
import { WALL } from './theatre';

const DOORWAY = shape('-27,0! -27,-112! 0,-134 27,-112! 27,0!');

/** The inn's door with its one rule, standing on 0, 0. `beyond` is what shows through it. */
export function doorway(beyond: 'night' | 'hearth' | 'shut'): Piece {
	const frame = [
		thread(DOORWAY, 8, 'brown'),
		brown(box(-30, -170, 60, 28)),
		thread(lettering(t('Whoever knocks'), -156, 50), 1.2, 'pale')
	];
	if (beyond === 'shut') {
		const planks = [
			ember(DOORWAY),
			thread('M-14-122V0M0-133V0M14-122V0', 0.6),
			thread('M27-100H0M27-26H0', 3),
			thread(oval(-18, -62, 4), 1.6, 'glow')
		];
		return { cuts: frame, front: [{ joint: 'door', pivot: [27, 0], cuts: planks }] };
	}
	const outside = [
		blue(DOORWAY),
		pale(
			shape('-27,0! -27,-22! 0,-28 27,-20! 27,0!'),
			repeat(16, (index) => oval(((index * 17) % 46) - 23, -34 - index * 5.4, 1.1))
		)
	];
	return {
		cuts: [
			...frame,
			...(beyond === 'night' ? outside : [glow(DOORWAY)]),
			ember(angular('27,0 27,-112 38,-122 38,4'))
		]
	};
}

const WINDOW = shape('8,-122! 8,-168! 32,-184 56,-168! 56,-122!');
const TIMBERS = [
	hole(WALL),
	brown(
		box(-156, -206, 312, 7),
		taper(
			'-156,-206,6 -20,-262,6',
			'156,-206,6 20,-262,6',
			'0,-206,6 0,-262,6',
			'-70,-206,4 -44,-250,4',
			'70,-206,4 44,-250,4'
		),
		box(-156, -5, 312, 5)
	)
];
const HEARTH = [
	brown(
		angular(
			'-62,0 -62,-70 -68,-70 -68,-78 -54,-78 -44,-112 -44,-200 -16,-200 -16,-112 -6,-78 8,-78 8,-70 2,-70 2,0'
		)
	),
	thread('M-44-180h12M-30-160h14M-44-140h14M-28-122h12M-46-96h14M-26-88h14', 0.9, 'light'),
	ink(shape('-52,0! -52,-40! -30,-58 -8,-40! -8,0!'))
];
const PANES = [
	blue(WINDOW),
	pale(repeat(9, (index) => oval(13 + ((index * 19) % 40), -128 - index * 5, 1))),
	thread(`${WINDOW}M32-122v-61M8-152h48`, 2.6, 'brown'),
	brown(box(2, -123, 60, 5))
];
const STAIR = [
	brown(`M-156 0V-126h12${'v14h9'.repeat(9)}Z`),
	thread(
		line('-150,-160 -68,-38') + repeat(9, (step) => `M${-147 + step * 9} ${-155 + step * 13.4}v36`),
		1.6,
		'brown'
	)
];
/** All that the Beaver has left of it. */
const BURNT_STAIR = [
	brown('M-156 0V-126h12v14h9v8l-8-3-5 9V0Z'),
	thread(line('-150,-160 -134,-136'), 1.6, 'brown')
];
const ICICLES = pale(repeat(26, (index) => leaf(index * 12 - 150, -201, 9 + ((index * 7) % 17), 180, 0.13)));

export const inn: Piece = { cuts: [...TIMBERS, ...STAIR, ...HEARTH, ...PANES] };
export const frozenInn: Piece = { cuts: [...TIMBERS, ...BURNT_STAIR, ...HEARTH, ...PANES, ICICLES] };

function woodpile(...rows: number[]): Piece {
	const ends = (radius: number): string =>
		rows
			.map((count, row) =>
				repeat(count, (index) => oval(22 + row * 4.6 + index * 9.4, -9 - row * 8.2, radius))
			)
			.join('');
	return { cuts: [brown(ends(5)), glow(ends(3.2)), brown(ends(1))] };
}

const frond = (x: number, lean: number): string =>
	repeat(6, (index) => fan(x + index * lean, -125 - index * 7, 10 - index, -55, 55, 2));

/** Each is drawn where it belongs in the inn. */
export const FURNISHINGS = {
	woodpile: woodpile(5, 4, 3, 2, 1),
	few_logs: woodpile(3, 2),
	last_log: woodpile(1),
	ham: {
		joint: 'hanging',
		pivot: [-84, -200],
		cuts: [
			thread('M-84-200v18', 1),
			...cloth('ember', shape('-86,-182! -82,-182! -80,-170 -72,-154 -84,-142 -96,-154 -88,-170')),
			thread('M-92-162l15 12M-76-162l-15 12', 0.7, 'pale')
		]
	},
	ham_bone: {
		joint: 'hanging',
		pivot: [-84, -200],
		cuts: [
			thread('M-84-200v18', 1),
			...cloth('pale', box(-85.6, -182, 3.2, 24) + oval(-86, -157, 3) + oval(-82, -157, 3))
		]
	},
	candle: {
		cuts: [...cloth('pale', box(18, -137, 5, 13))],
		front: [{ joint: 'flame', pivot: [20.5, -138], cuts: [glow(leaf(20.5, -138, 12, 0, 0.5))] }]
	},
	ferns: { cuts: [pale(frond(18, -0.6), frond(44, 0.8), frond(31, 0))] },
	soup: {
		cuts: [
			thread('M-30-58v14', 1, 'grey'),
			...cloth('grey', shape('-42,-44! -18,-44! -19,-32 -30,-28 -41,-32'))
		]
	},
	hat_on_peg: { at: [-30, -140], turn: 14, cuts: [ink(TALL_HAT), pale(oval(0, -22, 8, 2))] }
} satisfies Record<string, Piece>;

/** Hangs from 0, 0. */
export const lantern: Piece = {
	joint: 'hanging',
	cuts: [
		thread(oval(0, 3, 3.4), 1),
		ink(angular('-8,11 0,5 8,11 6.6,28 -6.6,28')),
		glow(angular('-5.6,12.4 5.6,12.4 4.6,25.4 -4.6,25.4')),
		pale(leaf(0, 25, 11, 0, 0.5))
	]
};

/** The inn from the path, with its door at -84. */
export const innFront: Piece = {
	cuts: [
		ink(
			angular(
				'-330,2 -330,-196 -350,-196 -190,-310 -14,-196 -14,-188 -38,-188 -38,2',
				'-250,-250 -250,-318 -226,-318 -226,-270'
			)
		),
		glow(box(-200, -120, 44, 52), box(-290, -120, 44, 52), oval(-190, -236, 14)),
		thread('M-178-120v52M-200-94h44M-268-120v52M-290-94h44M-190-250v28', 3),
		punched(line('-330,-186 -44,-186'), 2, 'brown')
	]
};

export const snowCover: Piece = {
	cuts: [
		ink(box(-480, 2, 960, 60)),
		pale(
			taper('-190,-312,8 -100,-256,13 -12,-198,10', '-190,-312,8 -350,-198,10'),
			repeat(4, (index) => leaf(-34 + index * 6, -190, 12 + ((index * 7) % 13), 180, 0.14)),
			shape('-480,10! -480,-6! -250,-9 -130,-2 -40,-3 40,-8 150,-4 300,-14 480,-8! 480,10! 200,7 0,12 -200,7')
		)
	]
};

export const springGround: Piece = {
	cuts: [
		ink(box(-480, 2, 960, 60)),
		green(
			shape('-480,9! -480,-3! -130,-1 40,-4 300,-8 480,-4! 480,9! 200,6 0,10 -200,6'),
			repeat(44, (index) => fan(index * 21 - 460, 0, 7 + ((index * 5) % 7), -25, 25, 3))
		)
	],
	front: [-210, -128, -42, 18, 70, 84, 128, 160, 204, 260].map((x, index) =>
		primrose(x, 6, 18 + ((index * 5) % 9))
	)
};
