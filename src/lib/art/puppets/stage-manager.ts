import { lantern } from '../scenery/inn';
import { line, oval, shape, taper } from '../paper/paths';
import { head, shoe } from './person';
import { glow, ink, punched, slit, thread, type Piece } from '../paper/piece';

/** Maud as she was: five foot two, with pencils. */
export const stageManager: Piece = {
	mark: { actor: 'maud', box: [-14, -92, 30, 28] },
	behind: [
		head([1, -66], {
			nose: [4, 0.4],
			turn: -4,
			hat: [
				ink(oval(-1, -18, 9.6, 6), oval(-10, -22, 6)),
				thread(line('-16,-31 -2,-14', '-19,-20 -1,-19'), 1.3, 'glow')
			],
			eye: [glow(oval(4.6, -12.4, 2.2)), ink(oval(5.4, -12.4, 1))]
		})
	],
	cuts: [
		ink(
			shape('-4,-67! -11,-61 -11,-50 -8,-43! -15,-26 -20,-8! 0,-6 17,-8! 13,-28 8,-43! 11,-54 5,-67!'),
			shoe(-12, 11),
			shoe(3, 12),
			taper('1,-60,8 12,-50,6 25,-54,4.4')
		),
		thread(line('-8,-45 0,-44 8,-45.6', '-8,-42 0,-41 8,-42.6'), 1.1, 'ember'),
		slit(line('-4,-38 -9,-16', '4,-38 6,-16')),
		punched(line('-16,-11 0,-9.6 14,-11'))
	],
	front: [{ ...lantern, at: [26, -56] }]
};
