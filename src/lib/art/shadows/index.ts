import { own } from '../../kernel/values';
import { lazily } from '../paper/lazily';
import { line, oval, repeat, shape } from '../paper/paths';
import { hole, thread, type Piece, type Pieces } from '../paper/piece';
import { ANIMALS } from './animals';
import { PEOPLE } from './people';
import { PLACES } from './places';
import { THINGS } from './things';

/** Each stands on y = 0, and keeps within 80 to each side and 120 up. */
export const SHADOW_PICTURES: Pieces = lazily({ ...PEOPLE, ...ANIMALS, ...PLACES, ...THINGS });

export function shadowOf(word: string): Piece | undefined {
	return own(SHADOW_PICTURES, word);
}

function billow(across: number, down: number, puffs: number, puff: number): string {
	const rim = repeat(puffs, (index) => {
		const angle = (index * 2 * Math.PI) / puffs + puffs;
		return oval(Math.cos(angle) * across, Math.sin(angle) * down, puff * (1 + (index % 3) * 0.14));
	});
	return oval(0, 0, across, down) + rim;
}

/** The screen that a tale's shadows fall on, about its middle. Its stem comes down to the fire. */
export const smoke: Piece = {
	behind: [
		{
			joint: 'wisp',
			pivot: [0, 170],
			cuts: [hole(shape('-44,80! -6,112 -14,140 0,172! -4,140 18,114 46,80!'))]
		},
		{ joint: 'billow', cuts: [hole(billow(102, 76, 13, 26))] }
	],
	cuts: [
		hole(billow(94, 68, 15, 22)),
		thread(
			line(
				'-112,22 -104,40 -90,40 -88,30 -96,28',
				'110,-24 104,-44 90,-46 87,-36 95,-33',
				'-40,78 -22,84 -12,78 -18,72'
			),
			1,
			'glow'
		)
	]
};
