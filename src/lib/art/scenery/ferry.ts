import { leaf, line, oval, repeat, shape, taper } from '../paper/paths';
import { ember, glow, hole, ink, punched, slit, thread, type Pieces } from '../paper/piece';

export const pieces: Pieces = {
	boat: {
		cuts: [
			ink(
				shape('-146,-44! -126,-24 -60,-18 40,-19 84,-28 106,-58! 108,-28 88,6 -112,8 -136,-14'),
				taper('104,-54,4 106,-96,3 122,-104,2')
			),
			ember(taper('-134,-22,2 -110,-13,3.4 -40,-10,3.6 50,-12,3.4 98,-28,2')),
			punched(line('-112,-3 -30,-1 50,-3 88,-12'), 1.6),
			thread(line('122,-104 122,-94'), 0.8),
			glow(oval(122, -86, 5.4, 8)),
			slit(line('122,-94 122,-78'), 0.8)
		],
		front: [{ joint: 'oar', pivot: [-78, -48], cuts: [ink(taper('-70,-66,3 -96,-6,3 -106,16,9 -110,26,5'))] }]
	},
	waves: {
		cuts: [
			hole(
				repeat(120, (index) =>
					leaf(index * 16 - 480, 8 + ((index * 37) % 130), 20 + ((index * 13) % 34), 90, 0.035)
				)
			)
		]
	}
};
