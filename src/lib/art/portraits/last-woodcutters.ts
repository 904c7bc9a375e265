import { Random, seedRandom } from '$lib/kernel/random';
import { maud } from '$lib/art/puppets/maud';
import { angular, box, fan, leaf, line, oval, repeat, shape, taper } from '$lib/art/paper/paths';
import { head, shoe, SHUT_EYE } from '$lib/art/puppets/person';
import { ember, glow, hole, ink, pale, punched, slit, thread, type Piece } from '$lib/art/paper/piece';
import { bough } from '$lib/art/scenery/plants';

const random = new Random(seedRandom(4));

/** Under one of his apple trees, asking her opinion of a graft. */
export const marl: Piece = {
	behind: [
		{
			cuts: [
				ink(
					taper('40,2,13 39,-24,7 41,-50,6.4 50,-78,4 48,-106,2', '40,-48,5 30,-72,3.6 22,-110,2'),
					bough(42, -112, 21, random),
					bough(12, -120, 17, random)
				),
				ember(repeat(8, (index) => oval(index * 7.4 + 3, -120 + ((index * 7) % 15) + index, 2.8)))
			],
			behind: [{ at: [41, -52], turn: -6, size: 0.6, front: [maud('fond')] }]
		}
	],
	cuts: [
		ink(
			taper('-28,-36,11 -26,-20,9 -30,-5,6', '-18,-36,11 -13,-21,9 -16,-5,6'),
			shoe(-33),
			shoe(-19),
			shape('-16,-72! -28,-71 -36,-58 -36,-40 -38,-26! -24,-23 -9,-27! -10,-44 -10,-58 -8,-68!'),
			taper('-20,-63,9 -10,-49,7 4,-53,4.6', '-46,0,2 -43,-42,2.4'),
			taper('-30,-62,8 -41,-54,6 -43,-43,4.6'),
			leaf(2, -53, 9, 85)
		),
		ember(oval(7, -58.6, 3.8)),
		thread(line('7,-62 8,-65'), 0.9),
		slit(line('-25,-60 -18,-49 -9,-44.6') + box(-32, -40, 8, 7), 0.6),
		punched(line('-35,-29 -24,-26.4 -12,-29.4'))
	],
	front: [
		head([-12, -68], {
			nose: [4.6, 2],
			turn: 4,
			eye: SHUT_EYE,
			extra: [pale(shape('-1,-8! 0,2 5,11 9,16! 12,5 10.6,-5.4! 5,-5'))],
			hat: [
				glow(shape('-8,-18! -6,-27 2,-29 8,-25 9,-18!'), taper('-18,-14,1 -9,-18,3.4 9,-19,3.4 20,-17,1')),
				thread(line('-7.4,-21.4 8.4,-22'), 1.8, 'ember')
			]
		})
	]
};

/** With a candle, beside the shelf that she built. */
export const sabe: Piece = {
	at: [-16, 0],
	behind: [
		{ at: [56, -52], size: 0.55, front: [maud('sad')] },
		{
			cuts: [
				ink(box(38, -56, 38, 3.4), box(70, -56, 4, 58), taper('50,-54,2.4 71,-34,2.4')),
				thread(line('52,-58 45,-59.4 40,-56 39,-46 42,-38'), 2.2, 'ember'),
				ember(fan(42, -39, 6, 130, 200, 3))
			]
		}
	],
	cuts: [
		ink(
			taper('-4,-30,8 -5,-5,5', '5,-30,8 5,-5,5'),
			shoe(-8, 11),
			shoe(2, 13),
			shape('-3,-88! -10,-83! -9,-70 -7,-59! -13,-38 -16,-17! 15,-17! 12,-38 7,-59! 10,-73 9,-83! 4,-88!'),
			taper('4,-79,7.4 14,-66,6 25,-75,4', '-7,-80,7 -16,-66,5.6 -12,-54,4'),
			oval(27, -77, 6, 1.5),
			angular('-25,-62 -12,-60 -14,-43 -27,-45')
		),
		pale(box(25.4, -89, 3.2, 11), angular('-3.6,-88 5,-88 6,-84 -5,-84')),
		ember(leaf(27, -89, 12, 0, 0.5)),
		glow(leaf(27, -89.6, 7, 0, 0.4)),
		slit('M-23-56h6M-20-59v6M-24-49h6M-7-59H7M-13-22H12M-12.6-25H11.6', 0.6),
		punched(line('5,-80 5,-70 3,-62'), 1.2, 'glow')
	],
	front: [
		head([0, -87], {
			nose: [3.4, -0.6],
			size: 0.98,
			hat: [
				ink(oval(-9, -22, 6)),
				thread(line('-18,-24 -1,-30'), 1.2, 'glow'),
				thread(oval(5.6, -12.4, 3.9) + line('1.6,-13 -5,-13.6'), 0.7, 'glow'),
				slit(line('5,-19 -2,-18 -6,-15.6'), 0.5)
			]
		})
	]
};

function goose(x: number, y: number, size: number): Piece {
	const wings = shape('-3,0! -9,-10 -8,-17! 0,-10 4,-1!');
	return { at: [x, y], size, cuts: [ink(taper('-13,1,0 -3,1,7 6,-1,3 14,-3,2 17,-3,3 22,-2.4,0'), wings)] };
}

/** All wrists, and already on tiptoe. */
export const col: Piece = {
	behind: [goose(44, -122, 0.8), goose(18, -129, 0.62), goose(-8, -133, 0.5), goose(36, -102, 0.5)],
	cuts: [
		ink(
			taper('-13,-50,9 -12,-32,6.4 -14,-21,6', '-14,-22,3 -15,-10,2.8 -9,0,3'),
			taper('-17,-50,9 -24,-35,6.4 -32,-28,6', '-31,-29,3 -40,-21,2.8 -41,-12,2.6'),
			shape('-14,-83! -21,-77 -21,-62 -22,-48! -8,-47! -6,-62 -4,-76 -8,-83!'),
			taper('-11,-80,5 -9,-91,4.4'),
			taper('-8,-76,7 6,-70,6 12,-73,5.6', '11,-72.6,2.6 26,-81,2.2'),
			fan(25, -80, 10, 20, 100, 4),
			taper('-18,-76,7 -32,-74,6 -37,-77,5.6', '-36,-76.6,2.6 -49,-86,2.2'),
			fan(-48, -85, 10, -95, -15, 4)
		),
		pale(
			repeat(5, (index) =>
				leaf(-24 - index * 5, -72 - index * index * 0.5, 11 + index * 2, 195 + index * 11, 0.2)
			),
			leaf(14, -40, 11, 120, 0.25),
			leaf(30, -22, 9, 60, 0.25)
		),
		thread(line('-10,-79 -10,-64 -12,-50'), 1.4, 'ember'),
		hole(box(-13.4, -37, 3, 3.6))
	],
	front: [
		head([-9, -89], { nose: [4.6, -1.4], size: 0.95, turn: -30, hat: [ink(fan(-1, -17, 11, -90, 50, 7))] })
	]
};
