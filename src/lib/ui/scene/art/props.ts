import { ember, glow, ink, pale, punched, thread, type Pieces } from './piece';
import { angular, line, oval, shape, taper } from './paths';

const HEAP = '-15,0! -13,-7 -5,-11 5,-10 13,-6 16,0!';
const LOG_ENDS = [
	[-5.4, -4.6],
	[5.4, -4.6],
	[0, -13.4]
] as const;

/** Things left on the ground. Each has some colour, so that it shows against the dark earth. */
export const pieces: Pieces = {
	costume: {
		cuts: [thread(shape(HEAP), 2), ember(shape(HEAP)), punched(line('-11,-3 0,-4.4 12,-3'), 1.5, 'pale')]
	},
	rags: {
		cuts: [
			ink(shape(HEAP)),
			pale(angular('-14,-1 -11,-7 -4,-10 6,-9 12,-5 15,-1 9,-4 6,0 2,-5 -2,0 -6,-5 -9,0'))
		]
	},
	logs: {
		cuts: [
			ink(...LOG_ENDS.map(([x, y]) => oval(x, y, 5.6))),
			glow(...LOG_ENDS.map(([x, y]) => oval(x, y, 4))),
			thread(LOG_ENDS.map(([x, y]) => oval(x, y, 1.8)).join(''), 0.7)
		]
	},
	meat: {
		cuts: [
			pale(taper('2,-6,3 14,-11,2.6'), oval(14.6, -13, 2.2), oval(16, -9.8, 2.2)),
			ink(oval(-3, -6, 10.4, 7.4)),
			ember(oval(-3, -6, 9, 6))
		]
	},
	sack: {
		cuts: [
			ink(shape('-10,1! -12,-8 -4,-16! -8,-23! 8,-23! 4,-16! 12,-8 10,1!')),
			pale(shape('-8.6,0! -10.4,-8 -2.6,-15.6! -5.6,-21.6! 5.6,-21.6! 2.6,-15.6! 10.4,-8 8.6,0!')),
			thread(line('-4,-15.6 4,-15.6'), 2, 'ember')
		]
	}
};
