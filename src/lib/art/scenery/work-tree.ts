import type { Random } from '../../kernel/random';
import { lazily } from '../paper/lazily';
import { leaf, line, oval, repeat, taper } from '../paper/paths';
import { hole, ink, slit, type Piece } from '../paper/piece';
import { foliage } from './plants';

const BOUGHS = [
	[-40, -150, 22, -34, -139],
	[42, -156, 22, 36, -144],
	[-14, -182, 27, -2, -166],
	[24, -186, 22, 23, -174],
	[56, -182, 14, 52, -176],
	[4, -204, 17, -4, -179]
] as const;

const cut = (random: Random): Piece => ({
	pivot: [0, -17],
	size: 1.2,
	cuts: [
		ink(
			taper(
				'0,-17,15 2,-50,12 -2,-90,10 3,-130,8 -4,-180,3',
				'-1,-98,8 -20,-118,5.4 -38,-146,2.4',
				'1,-88,8 22,-108,5.4 38,-150,3 54,-180,1.4',
				'2,-136,6 18,-154,3.6 24,-182,2'
			)
		),
		foliage(BOUGHS, random),
		// The gaps between the leaves go with them.
		{
			boughs: [],
			...hole(
				...BOUGHS.map(([x, y, radius]) =>
					repeat(5, (index) =>
						leaf(
							x + (index - 2) * radius * 0.26,
							y + 3 + (index % 2) * 4,
							radius * 0.36,
							(index - 2) * 30,
							0.3
						)
					)
				)
			)
		},
		slit(line('-3,-24 -1,-44 -3,-62', '4,-34 5,-50', '0,-84 -2,-96') + oval(1, -71, 2.2, 4.4), 0.6)
	]
});

const made = lazily({ cut });

/** The tree that is chopped. It is cut when first wanted, since a start leaves that to the worker. */
export function workTree(): Piece {
	return made.cut!;
}
