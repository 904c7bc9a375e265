import { stump } from '../scenery/camp';
import { maud } from '../puppets/maud';
import { angular, box, fan, leaf, line, oval, repeat, shape, taper } from '../paper/paths';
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
import { cut, earth, group, lamp, maudsShadow, placed } from './folk';

const shelf = ink(box(-56, 0, 112, 5));
const jug = [
	shelf,
	ink(shape('-22,0! -34,-34 -18,-70 -32,-94! 18,-90! 16,-70 32,-34 22,0!')),
	thread('M18-78c40-4 38 40 10 48', 6),
	punched(line('-26,-42 0,-37 26,-42'), 2.4)
];
const steam = (x: number, y: number): Cut =>
	thread(
		repeat(3, (index) => `M${x + index * 14 - 14} ${y}q-8-9 0-17t0-17`),
		1.8
	);
const mug: Piece = cut(
	ink(box(-18, -52, 36, 52)),
	thread('M-18-42c-22 0-22 30 0 30', 5),
	pale(oval(-9, -54, 10, 7), oval(8, -55, 11, 8)),
	slit('M-14-40h28M-14-10h28', 1.2)
);
const bloom = (x: number, y: number): Cut[] => [
	ember(repeat(6, (petal) => leaf(x, y, 24, petal * 60, 0.5))),
	glow(oval(x, y, 6))
];
const frond = (lean: number, length: number): Piece => ({
	turn: lean,
	cuts: [
		ink(
			taper(`0,0,3 0,${-length},0`),
			repeat(9, (index) => fan(0, -16 - (index * length) / 10.6, 24 - index * 2.2, -62, 62, 2))
		)
	]
});

export const THINGS: PieceMakers = {
	jug: () => cut(...jug, ember(fan(-4, -108, 12, 0, 288, 5))),
	cracked_jug: () => cut(...jug, slit('M2-90l-6 20 9 12-10 18 8 14-4 24', 3)),
	umbrella: () =>
		cut(
			ink(`M-62-66C-56-124 56-124 62-66${'q-15.5-14-31 0'.repeat(4)}Z`),
			thread('M0-120V-14c0 16-20 16-20 2', 3.4),
			slit('M0-106Q-26-96-30-74M0-106Q26-96 30-74', 1),
			thread('M-72-48v12M-48-36v12M52-44v12M72-28v12M28-24v12', 1.4)
		),
	bottle: () =>
		cut(
			shelf,
			ink(
				shape('-38,0! -38,-62 -20,-80! -20,-102! -4,-102! -4,-80! 14,-62 14,0!'),
				taper('34,-2,3 44,-50,3'),
				oval(46, -60, 8, 12)
			),
			ember(box(-19, -114, 14, 12)),
			pale(box(-30, -52, 36, 32)),
			thread('M-24-42h24M-24-32h16', 1.6)
		),
	clock: () =>
		cut(
			ink(oval(0, -58, 52), box(-34, -10, 68, 10), oval(0, -114, 7)),
			hole(oval(0, -58, 43)),
			ink(
				repeat(12, (hour) =>
					oval(Math.sin(hour * 0.5236) * 36, Math.cos(hour * 0.5236) * 36 - 58, hour % 3 ? 1.5 : 3)
				),
				leaf(0, -58, 32, 0, 0.14),
				leaf(0, -58, 24, 270, 0.22)
			)
		),
	pennies: () =>
		cut(
			shelf,
			ink(
				repeat(15, (index) => box((index < 9 ? -48 : -8) + (index % 2) * 3, -9 - (index % 9) * 9, 34, 7.4))
			),
			ink(oval(44, -88, 22)),
			glow(oval(44, -88, 18)),
			thread('M39-94l6-5v22m-6 0h12', 2.6)
		),
	soup: () =>
		cut(
			shelf,
			ink(shape('-52,-52! 52,-52! 38,-18 16,-6! 20,0! -20,0! -16,-6! -38,-18'), taper('24,-50,4 58,-88,6')),
			punched(line('-40,-42 40,-42'), 3),
			steam(-6, -64)
		),
	teapot: () =>
		cut(
			shelf,
			ink(oval(0, -34, 38, 34), oval(0, -72, 7), taper('30,-24,16 52,-40,9 64,-66,6')),
			thread('M-32-54c-40-8-36 44-2 36', 6),
			hole(fan(0, -16, 26, -50, 50, 5)),
			slit('M-22-58h44', 1.2),
			steam(58, -76)
		),
	crown: () =>
		cut(
			ink(
				angular('-48,-14 -62,-86 -28,-54 0,-104 28,-54 62,-86 48,-14'),
				oval(-62, -90, 7),
				oval(0, -108, 7),
				oval(62, -90, 7)
			),
			punched(line('-36,-26 38,-26'), 8, 'ember'),
			glow(leaf(0, -46, 30, 0))
		),
	flower: () =>
		group(
			earth,
			cut(
				thread(line('0,0 -4,-44 2,-88'), 3),
				ink(leaf(-2, -20, 40, -55), leaf(-3, -34, 36, 55)),
				...bloom(2, -92)
			)
		),
	wilted_flower: () =>
		group(
			earth,
			cut(
				thread(line('-14,0 -18,-56 0,-90 26,-82 34,-62'), 3),
				ink(leaf(-16, -34, 34, -130, 0.25), fan(34, -64, 26, 140, 220, 4)),
				ember(leaf(44, -8, 16, 70), leaf(14, -6, 16, 100), leaf(52, -30, 14, 150))
			)
		),
	nail: () =>
		cut(
			ink(
				box(-76, -10, 152, 12),
				angular('-30,-10 -31,-48 -40,-48 -40,-54 -14,-54 -14,-48 -23,-48 -24,-10'),
				taper('-14,-96,7 70,-72,10'),
				angular('-28,-118 -4,-112 -16,-70 -38,-76')
			),
			slit('M-66-4h30M4-5h50'),
			thread('M-52-62l-10-6M0-58l10-4', 1.6)
		),
	mirror: () =>
		cut(
			ink(oval(0, -78, 36, 42), taper('0,-40,8 0,-14,9 0,0,13')),
			hole(oval(0, -78, 28, 34)),
			ink(shape('-18,-78! 0,-90 18,-78! 0,-67')),
			glow(oval(0, -78, 7)),
			ink(oval(0, -78, 3.4))
		),
	chair: () =>
		group(
			earth,
			cut(
				thread('M-28 0L-22-46-32-108M26 0L22-46M-26-20h50', 6),
				ember(oval(2, -52, 30, 8), taper('-20,-62,9 -26,-104,12')),
				pale(angular('4,-62 24,-70 28,-61 8,-55'))
			)
		),
	mask: () =>
		cut(
			ink(
				shape('-70,-92! -34,-88 0,-78 34,-88 70,-92! 54,-52 24,-42 0,-54! -24,-42 -54,-52'),
				taper('54,-58,3 66,0,3')
			),
			hole(leaf(-46, -72, 34, 105, 0.4), leaf(46, -72, 34, -105, 0.4)),
			pale(fan(0, -80, 38, -35, 35, 5)),
			punched(line('-58,-84 -30,-81') + line('58,-84 30,-81'), 2, 'glow')
		),
	fiddle: () => ({
		at: [-24, 0],
		turn: 26,
		cuts: [
			ink(oval(0, -24, 26, 24), oval(0, -60, 20, 19), box(-3.4, -116, 7, 44), oval(0, -120, 6)),
			slit('M-1.4-110V-18M1.4-110V-18M-12-46q-5 8 0 16M12-46q5 8 0 16', 0.9),
			thread('M-52-30L60-64', 2, 'ember')
		]
	}),
	mugs: () =>
		group(
			{ ...placed(mug, -34, -20, 1.15), turn: 14 },
			{ at: [34, -20], size: 1.15, turn: -14, front: [{ ...mug, joint: 'mirrored' }] },
			cut(ember(fan(0, -96, 22, -50, 50, 4)))
		),
	ferns: () => group(frond(-36, 96), frond(0, 120), frond(36, 96)),
	pudding: () =>
		cut(
			ink(oval(0, -5, 62, 6), shape('-44,-8! -40,-52 0,-78 40,-52 44,-8!')),
			pale(shape('-34,-56! 0,-76 34,-56! 26,-46 16,-56 6,-42 -8,-56 -20,-44')),
			ink(fan(0, -78, 26, -60, 60, 2)),
			ember(oval(-4, -82, 4), oval(4, -83, 4)),
			punched(line('-30,-22 0,-28 32,-20'), 3, 'glow')
		),
	table: () =>
		group(
			earth,
			cut(
				ink(
					box(-68, -48, 136, 8),
					box(-56, -42, 7, 42),
					box(49, -42, 7, 42),
					shape('-56,-64! -20,-64! -28,-48! -48,-48!', '22,-64! 58,-64! 50,-48! 30,-48!'),
					box(-3, -82, 6, 34)
				),
				ember(leaf(0, -84, 18, 0, 0.5)),
				steam(-38, -70),
				steam(40, -70)
			)
		),
	lanterns: () => group(earth, ...[-50, 0, 50].map((x) => placed(cut(...lamp(0, 0)), x, x ? -74 : -108, 2))),
	book: () =>
		cut(
			ink(shape('-72,-86! 72,-86! 72,-14! 0,-8! -72,-14!')),
			pale(
				shape(
					'-66,-94! -30,-100 -1,-88! -1,-16! -30,-24 -66,-20!',
					'66,-94! 30,-100 1,-88! 1,-16! 30,-24 66,-20!'
				)
			),
			thread(
				repeat(5, (row) => `M-56 ${-82 + row * 12}q22-6 46 2`) + 'M10-80q24-8 46-2M10-68q12-4 24-4',
				1.4
			),
			ember(taper('0,-14,4 4,2,5'))
		),
	pencils: () =>
		group(
			...[-20, 20].map((turn): Piece => ({
				at: [-turn * 0.9, 0],
				turn,
				cuts: [
					ink(angular('-7,0 -7,-94 0,-120 7,-94 7,0')),
					pale(angular('-5.4,-94 -2,-108 2,-108 5.4,-94')),
					ember(box(-7, -12, 14, 12)),
					slit('M0-90v74')
				]
			}))
		),
	axe: () => ({ at: [-14, -34], size: 1.5, turn: 8, front: [maud()] }),
	axe_in_stump: () => group(earth, placed(maudsShadow, -2, -44, 1.25), placed(stump, 0, 0, 1.8)),
	cut_rope: () =>
		cut(
			thread(line('-10,-122 -6,-96 -12,-76', '6,-52 16,-30 4,-8 -22,-2 -44,-6'), 7),
			punched(line('-10,-120 -6,-96 -11,-78') + line('7,-50 16,-30 4,-8 -22,-2 -42,-6'), 1.8),
			ink(fan(-12, -78, 16, 150, 230, 4), fan(6, -50, 16, -50, 30, 4)),
			ember(leaf(-58, -48, 112, 72, 0.04))
		),
	tally: () =>
		cut(
			thread(
				repeat(
					6,
					(index) =>
						`M${(index % 3) * 50 - 64} ${index < 3 ? -104 : -50}${index < 5 ? 'v36m9 0v-36m9 0v36m9 0v-36m-33 30l40-24' : 'v36m9 0v-36'}`
				),
				3.4
			)
		),
	heart: () =>
		cut(
			ember('M0-6C-104-72-40-140 0-86C40-140 104-72 0-6Z'),
			punched('M0-20C-82-72-36-120 0-70C36-120 82-72 0-20', 2.4)
		),
	tooth: () =>
		cut(
			ink(shape('-40,-84 -22,-108 0,-100 22,-108 40,-84 30,-46 22,-4! 8,-34 0,-42 -8,-34 -22,-4! -30,-46')),
			ember('M0-58c-26-18-10-34 0-20c10-14 26 2 0 20Z')
		),
	spoon: () => ({
		at: [-26, 0],
		turn: 26,
		cuts: [
			ink(taper('0,0,11 0,-40,5 0,-76,4'), oval(0, -98, 17, 25)),
			slit('M-9-104q2-10 8-12', 2),
			glow(fan(34, -112, 10, 0, 270, 4))
		]
	}),
	key: () =>
		cut(thread(oval(-44, -60, 22), 10), ink(box(-22, -65, 96, 10), box(46, -58, 9, 26), box(64, -58, 9, 32))),
	swords: () =>
		group(
			...[-40, 40].map((turn): Piece => ({
				at: [-turn * 1.1, -4],
				turn,
				cuts: [
					ink(angular('-4,-24 -4,-124 0,-138 4,-124 4,-24'), box(-16, -28, 32, 6), box(-3, -24, 6, 22)),
					ember(oval(0, 0, 5))
				]
			}))
		),
	storm: () =>
		cut(
			ink(oval(-36, -84, 30, 18), oval(0, -96, 32, 24), oval(38, -84, 30, 18), box(-36, -84, 74, 18)),
			ember(angular('-2,-66 18,-66 6,-42 20,-42 -14,0 -4,-32 -16,-32')),
			thread('M-44-56l-8 22M-28-52l-8 22M38-56l-8 22M56-58l-8 22', 1.8)
		)
};
