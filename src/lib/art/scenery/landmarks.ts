import { lazily } from '../paper/lazily';
import { farPlaces } from './far-places';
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
	type Pieces
} from '../paper/piece';
import { leafyTree, pine, reeds, rock, thorn } from './plants';
import { angular, box, fan, leaf, line, oval, repeat, shape, taper } from '../paper/paths';

function wheel(x: number, y: number, radius: number): Cut[] {
	return [
		ink(oval(x, y, radius)),
		hole(
			repeat(10, (spoke) => {
				const angle = (spoke * Math.PI) / 5;
				return leaf(x + Math.sin(angle) * 3, y - Math.cos(angle) * 3, radius - 5, spoke * 36, 0.26);
			})
		)
	];
}

function shingles(x: number, y: number, count: number): Cut {
	return slit(`M${x} ${y}${'q4 6 8 0'.repeat(count)}`, 0.6);
}

function smoke(x: number, y: number): Cut {
	return pale(taper(`${x},${y},2 ${x + 5},${y - 12},5 ${x - 1},${y - 25},4 ${x + 12},${y - 40},0`));
}

const caravan: Cut[] = [
	ink(shape('-48,-22! -53,-78! -60,-78! -40,-93 0,-98 40,-93 62,-78! 51,-78! 46,-22!')),
	punched(line('-46,-83 0,-91 46,-83'), 2),
	slit(line('-44,-38 0,-38 42,-38')),
	...wheel(-28, -18, 19),
	...wheel(30, -15, 16)
];

/** By place id. Each stands behind and to the right of the woodcutter. */
export const pieces: Pieces = lazily<Piece>({
	...farPlaces,
	wagon: () => ({
		cuts: [
			...caravan,
			ink(box(-34, -112, 6, 20), box(-37, -115, 12, 4), taper('-46,-28,3 -72,-18,2.4 -88,-2,2')),
			smoke(-31, -117),
			glow(shape('-24,-46! -24,-66 0,-76 24,-66 24,-46!')),
			ember(
				repeat(6, (index) =>
					shape(`${index * 9 - 25},-78! ${index * 9 - 17},-78! ${index * 9 - 18},-67 ${index * 9 - 26},-67`)
				)
			),
			ink(oval(-13, -50, 4, 5), box(-14.4, -60, 2.8, 6), box(-3, -56, 7, 10), oval(14, -49, 5.4, 3.4)),
			thread(line('58,-78 58,-68') + oval(58, -62, 4, 6))
		]
	}),
	wardrobe: (random) => ({
		behind: [{ at: [-36, -28], turn: 62, size: 0.95, cuts: [...caravan, hole(fan(0, -46, 26, -60, 60, 7))] }],
		cuts: [
			ink(
				shape('-84,2! -84,-18 -68,-26 -52,-18 -52,2!'),
				rock(-24, 0, 20, random),
				taper('-78,-20,2 -76,-86,1.6')
			),
			thread(line('-76,-84 -56,-76 -34,-76'), 0.7),
			ember(
				angular('-70,-81 -58,-77 -53,-68 -58,-67 -55,-48 -73,-50 -69,-69 -75,-72'),
				taper('-66,-20,6 -52,-12,7 -42,-2,4')
			),
			punched(line('-81,-14 -55,-14'), 1.6)
		]
	}),
	ferry: (random) => ({
		cuts: [
			ink(
				box(-80, -24, 82, 5),
				repeat(4, (index) => box(index * 24 - 76, -33, 4, 36)),
				shape('-2,-34! 16,-23 60,-23 78,-30 86,-46! 85,-24 70,-8 14,-8 3,-18'),
				taper('-28,-24,4.4 -27,-104,3.4', '-32,-96,3 -2,-100,2.4'),
				shape('-9,-93 -4,-90 -2,-80 1,-77! -19,-77! -16,-80 -14,-90'),
				oval(-9, -75, 2),
				reeds(92, 0, 50, random)
			),
			thread(line('-9,-99 -9,-92', '-2,-31 4,-24 12,-24', '-27,-66 30,-54 130,-62'), 0.8),
			slit(line('10,-17 40,-15 74,-20')),
			thread(line('78,-48 76,-40'), 0.8),
			glow(oval(76, -36, 3, 4))
		]
	}),
	dam: (random) => ({
		cuts: [
			ink(
				shape('-96,2! -70,-30 -20,-42 10,-66 44,-70 72,-40 104,2!'),
				repeat(46, (index) => {
					const x = index * 3.8 - 84;
					const y = -16 - 48 * Math.exp(-(((x - 24) / 62) ** 2));
					return leaf(
						x,
						y + random.between(0, 10),
						random.between(24, 40),
						random.pick([-72, -55, 58, 76]),
						0.06
					);
				})
			),
			slit(
				repeat(
					30,
					() =>
						`M${random.integer(-56, 62)} ${random.integer(-30, -8)}l${random.integer(12, 22)} ${random.integer(-8, 8)}`
				)
			),
			hole(
				shape('20,-36! 22,-52 32,-56 42,-52 44,-36!'),
				repeat(4, (index) => taper(`${index * 5 - 44},-34,2 ${index * 6 - 50},-20,3.4 ${index * 7 - 54},2,2`))
			),
			thread(line('32,-56 32,-36', '21,-46 43,-46'), 1.4)
		]
	}),
	moor: (random) => ({
		cuts: [
			ink(
				thorn(34, -10, 135, random),
				rock(30, 0, 26, random),
				repeat(5, (index) => oval(-48 + (index % 2) * 3, -6 - index * 11.6, 21 - index * 4, 6.6))
			),
			ember(taper('42,-62,3 58,-58,6 70,-62,4 84,-55,0'))
		]
	}),
	island: (random) => ({
		cuts: [
			ink(
				shape('-100,2! -56,-26 10,-46 70,-30 108,2!'),
				rock(34, -38, 24, random),
				shape('18,-60! 20,-68 44,-69 46,-60!', '56,-54! 63,-54! 63,-42 70,-39 70,-30! 55,-33!'),
				oval(32, -72, 6, 4),
				...[-58, -16].map(
					(x, index) => fan(x, -22 - index * 17, 20, -88, -55, 4) + fan(x, -22 - index * 17, 20, 55, 88, 4)
				),
				reeds(92, -8, 50, random)
			),
			pale(
				oval(-62, -31, 3.6, 4.8),
				oval(-54, -32, 3.6, 4.8),
				oval(-16, -48, 3.6, 4.8),
				leaf(4, -22, 14, 60, 0.2),
				leaf(50, -14, 12, -70, 0.2)
			),
			thread(
				repeat(7, (index) => `M${-30 + index * 14} ${-140 + Math.abs(index - 2) * 9}q4-4 6 1q2-5 6-2`),
				1.2
			)
		]
	}),
	orchard: (random) => ({
		cuts: [
			...leafyTree(30, 0, 140, random),
			...leafyTree(-58, 0, 96, random),
			ink(shape('-26,2! -26,-16 -18,-22 -10,-16 -10,2!')),
			thread(
				line('62,0 46,-78', '74,0 57,-78') +
					repeat(6, (rung) => `M${60 - rung * 2.3} ${-10 - rung * 11.4}h11.6`),
				1.8
			),
			ember(
				repeat(16, (index) =>
					oval(-8 + index * 5, -86 - ((index * 13) % 22) - (index > 4 && index < 12 ? 16 : 0), 2.8)
				),
				repeat(7, (index) => oval(-84 + index * 8.6, -58 - ((index * 11) % 17), 2.3))
			),
			hole(leaf(-18, -6, 10, 0))
		]
	}),
	smithy: () => ({
		cuts: [
			ink(
				shape('-78,-62! -40,-78 -14,-102! 20,-80 76,-62! 62,-58! 62,2! -8,2! -8,-60!'),
				angular('30,-70 34,-122 50,-122 54,-62', '31,-126 53,-126 53,-120 31,-120'),
				box(-68, -62, 5, 64),
				shape('-62,-29! -22,-30! -22,-24! -30,-20 -28,-12! -24,2! -48,2! -43,-13 -46,-21')
			),
			hole(shape('10,-16! 11,-38 28,-48 45,-38 46,-16!')),
			thread('M19-16v-30M28-16v-32M37-16v-30M10-28h36', 1.4),
			shingles(-40, -72, 9),
			shingles(-28, -82, 4),
			thread(line('-40,-60 -40,-54', '-45,-43 -45,-51 -40,-54 -35,-51 -35,-43'), 1.8)
		]
	}),
	lookout: (random) => ({
		cuts: [
			ink(
				shape(
					'-30,2! -18,-22! -2,-30! 4,-56! -20,-70! -52,-76! -56,-86! 20,-92! 74,-86! 84,-60! 98,-44! 112,2!'
				),
				shape('-38,-106! -27,-106! -28,-94 -18,-91 -17,-86! -39,-84!'),
				pine(58, -86, 62, random),
				rock(-58, 0, 18, random)
			),
			slit(
				line(
					'-26,-78 20,-80! 34,-74! 70,-76',
					'16,-58 44,-56! 56,-46! 82,-48',
					'6,-24 30,-28! 48,-18! 88,-20'
				)
			),
			thread('M-84-132q9-8 14 2q5-10 15-4', 1.6)
		]
	}),
	hut: (random) => ({
		cuts: [
			ink(
				pine(68, 0, 150, random),
				shape('-68,-44! -40,-70 -14,-112! 16,-72 56,-46! 42,-46! 44,2! -54,2! -52,-46!'),
				angular('12,-72 16,-104 28,-102 26,-62')
			),
			hole(
				shape('-38,0! -38,-28 -27,-38 -16,-28 -16,0!'),
				oval(-13, -76, 6),
				angular('6,-36 28,-37 28,-16 6,-16')
			),
			thread(line('17,-37 17,-16', '6,-26 28,-27', '-13,-82 -13,-70', '-19,-76 -7,-76'), 1.6),
			ink(angular('-38,0 -38,-30 -25,-34 -23,3')),
			shingles(-50, -52, 11),
			shingles(-38, -62, 7)
		]
	}),
	stones: () => ({
		cuts: [
			ink(
				shape(
					'-86,2! -82,-46 -72,-62! -62,-44 -60,2!',
					'-30,2! -28,-50 -26,-92! -6,-92! -4,-40 -2,2!',
					'30,2! 34,-46 32,-92! 52,-92! 58,-44 58,2!',
					'-38,-90! -36,-106 10,-112 62,-106 64,-90!',
					'78,2! 82,-40 96,-70! 104,-50 100,2!'
				)
			),
			thread(
				line(
					'-16,-56 -13,-60 -17,-64 -22,-58 -16,-50 -9,-58 -14,-70',
					'44,-70 44,-40',
					'38,-64 44,-56 50,-64',
					'38,-52 44,-44 50,-52',
					'-73,-40 -70,-30 -75,-20'
				),
				1.2,
				'pale'
			),
			punched(line('-26,-99 12,-102 54,-99'), 2.2, 'pale')
		]
	}),
	icehouse: (random) => ({
		cuts: [
			ink(shape('-90,2! -62,-40 -30,-80 14,-92 58,-70 84,-28 104,2!'), thorn(50, -70, 66, random)),
			pale(
				shape('-52,-56! -28,-83 14,-95 56,-75 68,-56! 50,-64 38,-60! 26,-72 6,-70! -12,-74 -28,-60! -36,-64')
			),
			hole(shape('-12,0! -12,-34 12,-54 36,-34 36,0!')),
			ink(shape('-7,0! -7,-32 10,-48! 10,0!', '14,0! 14,-48! 31,-32 31,0!')),
			punched(line('-19,-4 -18,-38 12,-61 42,-38 43,-4'), 3),
			pale(
				repeat(7, (index) =>
					leaf(index * 6 - 6, -54 + Math.abs(index - 3) ** 2 * 1.5, 10 + (index % 3) * 4, 180, 0.14)
				)
			)
		]
	})
});
