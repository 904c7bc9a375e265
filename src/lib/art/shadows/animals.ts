import { pieces as beasts } from '../puppets/beasts';
import { pieces as creatures } from '../puppets/creatures';
import { angular, fan, leaf, line, oval, repeat, shape, taper } from '../paper/paths';
import {
	ember,
	glow,
	hole,
	ink,
	pale,
	punched,
	slit,
	thread,
	type Cut,
	type Piece,
	type PieceMakers
} from '../paper/piece';
import { cut, earth, group, placed } from './folk';

const legs = (height: number, width: number, ...xs: number[]): string =>
	xs
		.map((x) => taper(`${x},${-height},${width * 2} ${x - 1},${-height / 2},${width} ${x},-1,${width}`))
		.join('');

const fleece =
	repeat(10, (index) => oval(Math.cos(index * 0.628) * 27, Math.sin(index * 0.628) * 15 - 42, 11)) +
	oval(0, -42, 28, 17);
const sheep = (wool: Cut): Piece =>
	cut(
		ink(legs(30, 4, -20, -10, 12, 22)),
		thread(fleece, 3),
		wool,
		ink(shape('30,-58 44,-62 58,-46 52,-40 36,-44'), leaf(36, -56, 14, -70)),
		hole(oval(46, -53, 1.6)),
		slit(
			repeat(4, (index) => `M${index * 13 - 22} ${-44 + (index % 2) * 8}a4 4 0 1 1 5 3`),
			1
		)
	);

const ox = (...more: Cut[]): Piece =>
	cut(
		ink(
			shape('-50,-70! 0,-72 26,-78 42,-70 34,-42 10,-32 -30,-32 -52,-44'),
			legs(44, 6, -44, -32, 14, 26),
			shape('32,-78 48,-84 60,-70 72,-58 64,-48 42,-54'),
			leaf(42, -78, 16, -70),
			taper('-50,-68,3 -60,-56,2 -62,-36,2 -62,-26,6')
		),
		hole(oval(53, -71, 1.8)),
		...more
	);

export const horse: Piece = cut(
	ink(
		shape(
			'-44,-62 -30,-74 8,-72 22,-92 36,-108! 38,-116! 43,-107! 54,-96 66,-80 60,-74 44,-84! 36,-64 26,-46 -8,-44 -38,-46'
		),
		taper(
			'-34,-54,18 -42,-30,7 -48,-2,5',
			'-24,-52,14 -20,-28,6 -24,-2,5',
			'18,-52,13 18,-26,6 16,-2,5',
			'26,-56,13 44,-44,6 40,-24,5',
			'-42,-68,4 -58,-62,11 -64,-40,9 -72,-28,0'
		),
		repeat(5, (index) => leaf(32 - index * 5, -102 + index * 7, 14, -75))
	),
	hole(oval(46, -96, 1.7), fan(-26, -52, 14, -35, 35, 4))
);

export const ANIMALS: PieceMakers = {
	fish: () =>
		cut(
			ink(
				shape('62,-72! 36,-98 -6,-94 -40,-64! -70,-80! -58,-54! -64,-28! -38,-52! 0,-46 40,-52'),
				leaf(4, -92, 30, -50),
				leaf(14, -52, 24, -140)
			),
			glow(oval(42, -78, 4)),
			slit(
				repeat(
					8,
					(index) => `M${22 - (index >> 1) * 13} ${-84 + (index % 2) * 14 + (index >> 1) * 2}q-8 6 0 12`
				),
				1.2
			),
			thread(`M-72-6${'q9-12 18 0'.repeat(8)}`, 2.4),
			ember(fan(56, -108, 7, 0, 288, 5), fan(74, -94, 6, 0, 288, 5), fan(36, -116, 6, 0, 288, 5))
		),
	cow: () =>
		group(
			earth,
			ox(
				hole(oval(-24, -56, 12, 8), oval(6, -50, 7, 9)),
				ink(oval(-18, -31, 9, 6), leaf(48, -82, 12, 10, 0.25)),
				glow(angular('38,-50 46,-50 48,-38 36,-38'))
			)
		),
	bull: () =>
		group(
			earth,
			ox(
				ink(oval(14, -72, 26, 18), taper('46,-80,6 60,-92,5 58,-108,0', '42,-80,6 34,-96,5 42,-110,0')),
				ember(oval(53, -71, 2.6)),
				thread(oval(69, -48, 4.4), 1.6, 'glow')
			)
		),
	horse: () => group(earth, horse),
	sheep: () => group(earth, placed(sheep(ink(fleece)), -10, 0, 1.3)),
	flock: () =>
		group(
			...[0, 1, 2, 3, 4, 5, 6].map((index) =>
				placed(sheep(ink(fleece)), index < 4 ? index * 43 - 68 : index * 43 - 218, index < 4 ? 0 : -42, 0.44)
			)
		),
	odd_sheep: () =>
		group(
			earth,
			placed(sheep(pale(fleece)), -34, 0, 1),
			{ at: [62, 0], size: 0.5, front: [{ ...sheep(ink(fleece)), joint: 'mirrored' }] },
			cut(thread('M-62-90h12m-9-5l6 10m0-10l-6 10M-26-100h12m-9-5l6 10m0-10l-6 10', 1.3))
		),
	hen: () =>
		group(
			earth,
			cut(
				ember(fan(30, -90, 15, -50, 30, 4), leaf(40, -76, 12, 170)),
				ink(
					shape('-40,-62! -10,-54 14,-62 22,-88 38,-90 42,-78 38,-46 14,-22 -18,-26'),
					fan(-26, -48, 46, -70, -5, 5)
				),
				glow(angular('41,-86 54,-81 41,-77')),
				hole(oval(33, -83, 2), fan(18, -44, 34, -105, -80, 3)),
				thread('M-2-24V0h10M10-24V0h10', 2.2),
				thread(oval(58, -10, 7, 9), 1.6)
			)
		),
	dog: () =>
		group(
			earth,
			cut(
				ink(
					shape(
						'-36,0! -38,-26 -16,-52 -2,-78 14,-92 28,-84! 48,-80 46,-70 22,-64! 22,-40 22,-8! 32,-4 32,0! 10,0! 6,-26! 0,-8! 6,0!'
					),
					taper('-34,-8,8 -54,-18,7 -58,-42,0'),
					leaf(8, -90, 30, 205)
				),
				hole(oval(22, -82, 2)),
				thread(line('-4,-68 8,-62 21,-60'), 3.4, 'ember')
			)
		),
	dragon: () =>
		cut(
			ink(
				shape('-40,-30 -24,-58 14,-60 30,-78 34,-100 50,-106 78,-96! 76,-88! 52,-84! 48,-56 34,-26 0,-18'),
				shape('4,-56! -8,-118! -24,-100! -48,-104! -44,-84! -64,-76! -30,-52!'),
				taper('-34,-32,20 -62,-26,11 -78,-42,6 -74,-60,0'),
				fan(40, -100, 20, -70, -20, 3)
			),
			slit(line('-8,-112 -10,-64', '-42,-98 -16,-62'), 1),
			glow(oval(52, -97, 2.6), shape('-64,0! -34,-22 10,-26 50,-18 70,0!')),
			punched(line('-46,-5 0,-6 54,-5') + line('-26,-14 6,-17 38,-12'), 3, 'ember')
		),
	goose: () => group(earth, placed(beasts.goose!, 0, 0, 1.25)),
	beaver: () => group(earth, placed(beasts.beaver!, 10, 0, 1.3)),
	moose: () => group(earth, placed(beasts.moose!, -8, 0, 0.9)),
	hare: () => group(earth, placed(creatures.hare!, 0, 0, 2)),
	crow: () => placed(creatures.crow!, 0, 0, 2.2)
};
