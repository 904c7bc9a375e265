import { cloth } from './outfits';
import { box, fan, leaf, line, oval, repeat, shape } from '../paper/paths';
import { blue, ember, glow, green, ink, pale, thread, type Piece } from '../paper/piece';

export function primrose(x: number, y: number, height: number): Piece {
	return {
		at: [x, y],
		cuts: [
			thread(line(`0,0 1,${-height / 2} 0,${-height}`), 1.2, 'green'),
			green(fan(0, 0, height * 0.6, -50, 50, 2)),
			pale(repeat(5, (petal) => leaf(0, -height, 6, petal * 72, 0.7))),
			glow(oval(0, -height, 1.8))
		]
	};
}

/** Lies open on 0, 0. */
export const book: Piece = {
	cuts: [
		ink(shape('-19,-13! 19,-13! 19,2! 0,4! -19,2!')),
		pale(shape('-17,-15! -8,-17 0,-13! 8,-17 17,-15! 17,0! 8,-1 0,2! -8,-1 -17,0!')),
		thread('M0-13V2M-14-11h10M-14-8h10M-14-5h10M4-11h10M4-8h6', 0.6),
		thread(line('0,2 1,9 -1,14'), 1.2, 'ember')
	]
};

/** What a visitor holds out, or puts down, between them and the woodcutter. */
export const OFFERINGS = {
	supper: {
		cuts: [
			pale(oval(0, -2, 19, 3)),
			...cloth('blue', oval(-7, -8, 7, 5) + oval(8, -8, 7, 5)),
			ember(oval(-7, -9, 3.4, 2), oval(8, -9, 3.4, 2)),
			thread(line('-6,-17 -9,-23 -5,-29', '8,-17 5,-23 9,-29'), 0.8, 'pale')
		]
	},
	primrose: primrose(-3, -96, 22),
	book: { ...book, at: [0, -92], size: 1.1 },
	folded_coat: {
		cuts: [
			...cloth('grey', box(-15, -13, 30, 12)),
			thread('M-15-7h26', 0.7),
			pale(oval(0, -14, 12, 2.6)),
			blue(oval(8, -4, 1.2))
		]
	}
} satisfies Record<string, Piece>;

/** Shines out from behind something that is being shown off. */
export const rays: Piece = {
	joint: 'billow',
	cuts: [pale(repeat(18, (index) => leaf(0, 0, index % 2 ? 88 : 122, index * 20, 0.07)))]
};
