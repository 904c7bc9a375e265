import { maud } from '$lib/art/puppets/maud';
import { angular, box, fan, leaf, line, oval, repeat, shape, taper } from '$lib/art/paper/paths';
import { head, shoe, SHUT_EYE } from '$lib/art/puppets/person';
import { ember, glow, hole, ink, pale, punched, slit, thread, type Piece } from '$lib/art/paper/piece';

/** Square and silent, carrying the board through the snow. */
export const jory: Piece = {
	behind: [
		{
			cuts: [
				ink(angular('-56,-70 50,-96 52,-87 -54,-61')),
				slit(line('-50,-67 -34,-70 -22,-74.6', '24,-85 36,-88.6 47,-90.6'), 0.6),
				pale(
					shape('-56,-70! -44,-76 -24,-80 -18,-79.4!', '20,-88.6! 34,-95 50,-96!'),
					repeat(14, (index) => oval(((index * 37) % 112) - 56, -132 + ((index * 53) % 110), 1.2))
				)
			]
		}
	],
	cuts: [
		ink(
			taper('-8,-40,15 -11,-22,13 -12,-5,9', '9,-40,15 12,-22,13 12,-5,9'),
			shoe(-16, 17),
			shoe(8, 18),
			shape('-5,-84! -18,-78 -21,-60 -19,-44 -21,-31! 0,-29 22,-32! 21,-48 20,-66 16,-78 6,-84!'),
			taper('8,-74,13 24,-64,11 31,-76,8 30,-88,7'),
			oval(29.6, -91, 4.6)
		),
		slit(line('-19,-47 0,-45.4 20,-47', '-19,-43 0,-41.4 20,-43', '4,-70 14,-60 25,-58'), 0.6),
		glow(box(5, -47.4, 5, 6)),
		punched(line('-18,-34.6 0,-32.6 19,-35'))
	],
	front: [
		head([1, -83], {
			nose: [4, 1],
			size: 1.12,
			extra: [
				ink(shape('-4,-8! -3,4 4,12 12,13! 13,3 11,-6!')),
				slit(line('2,0 4,6 7,9', '7,-1 9,4 10.4,9', '10.6,-4 6.6,-3.8'), 0.5)
			],
			hat: [ink(shape('-10,-15! -10,-23 0,-26 11,-22 18,-17!')), slit(line('-8,-17.6 2,-18.4 12,-18.6'), 0.6)]
		})
	]
};

/** Leaving, with one boot. */
export const fitch: Piece = {
	behind: [
		{ at: [-58, -4], turn: 62, size: 0.5, front: [maud('neutral')] },
		{
			at: [-34, -38],
			turn: 130,
			size: 1.1,
			cuts: [ink(shoe(-4), box(-4, -15, 6, 8)), glow(box(-4, -14, 6, 1.4))]
		},
		{
			at: [-6, -112],
			turn: -40,
			cuts: [ink(shape('-7,0! -7,-9 0,-13 7,-9 7,0!'), oval(0, 0, 12, 1.8)), ember(box(-7, -4.4, 14, 2.4))]
		}
	],
	cuts: [
		ink(
			taper('10,-48,10 28,-44,8 29,-30,5.4 36,-15,4', '8,-48,10 -1,-32,7.4 -10,-32,5 -20,-38,3.6'),
			shape('33,-18! 38,-19! 41,-15 50,-19! 49,-14 36,-9!'),
			shape('19,-83! 10,-77 5,-62 -4,-57 -19,-60! -10,-53! -17,-48! 0,-45 16,-45! 24,-62 28,-77!'),
			taper('21,-74,7 32,-62,5.6 44,-72,4', '15,-75,7 0,-77,5.4 -9,-69,3.6'),
			fan(43, -71, 8, 0, 90, 4),
			fan(-8, -70, 7, 190, 270, 3)
		),
		pale(taper('-14,-34.4,4.6 -21,-38,4.4 -24,-31,3.4')),
		punched(line('23,-72 19,-61 14,-51'), 1.5, 'glow'),
		thread(line('-26,-84 -10,-86', '-34,-74 -18,-75', '-40,-62 -26,-62'), 0.9)
	],
	front: [
		head([23, -80], {
			nose: [6, -1],
			turn: 6,
			eye: [hole(oval(4.4, -13, 2.8)), ink(oval(3.2, -13, 1)), slit(line('1.6,-17.6 4.4,-19 7,-17.4'), 0.6)],
			hat: [ink(fan(0, -17, 13, -100, -10, 6))]
		}),
		{ cuts: [ember(angular('22,-80 28,-78 32,-82 32,-75 28,-78 22,-75'))] }
	]
};

const note = (x: number, y: number): string =>
	oval(x, y, 2.8, 2.1) + box(x + 1.7, y - 10, 1.1, 10) + leaf(x + 2.2, y - 10, 7, 135, 0.3);

/** Singing, just under the note. */
export const hanne: Piece = {
	at: [-10, 0],
	cuts: [
		ink(
			shoe(-9, 12),
			shoe(5, 13),
			shape(
				'-3,-80! -11,-74 -11,-62 -8,-54! -19,-38 -27,-10! -10,-6 10,-6 27,-11! 20,-37 9,-54! 14,-66 9,-75 4,-80!'
			),
			taper('6,-72,9 19,-62,7 32,-65,4.6', '-7,-72,9 -22,-62,7 -12,-52,4.6'),
			fan(31, -65, 8, 30, 110, 4),
			repeat(6, (index) =>
				oval(-11 - index * 3.4, -88 + index * 4.4 - index * index * 0.5, 3.4 - index * 0.2)
			),
			fan(-29, -78, 8, 240, 310, 3)
		),
		pale(shape('0,-52! 9,-52! 16,-36 19,-22! 10,-19 0,-20! 1,-36')),
		ember(fan(9, -25, 11, -35, 35, 3), oval(-28, -78, 2), note(36, -94), note(49, -99), note(61, -92)),
		punched(line('-23,-13.4 -10,-10 10,-10 23,-14'), 1.5, 'glow'),
		slit(line('-7,-48 -14,-34 -18,-19', '-3,-46 -6,-32 -8,-17', '-8,-55 9,-55'), 0.6),
		thread(line('26,-103 46,-110 68,-104', '27,-108 46,-115 68,-109'), 0.5)
	],
	front: [
		head([0, -78], {
			nose: [3, -1],
			turn: -20,
			eye: SHUT_EYE,
			extra: [hole(oval(8.4, -3.8, 2.6, 1.9)), ember(oval(2.6, -7, 2.2, 1.5))],
			hat: [
				ember(shape('7,-19! 2,-24 -7,-22 -11,-13 -9,-6! -4,-15'), fan(-9, -7, 8, 215, 275, 2)),
				punched(line('3,-21 -4,-19 -8,-12'), 1.1, 'pale')
			]
		})
	]
};
