import { stump } from '$lib/art/scenery/camp';
import { maud, type Mood } from '$lib/art/puppets/maud';
import type { Piece } from '$lib/art/paper/piece';

/** As tall as a person, for a portrait. */
export function maudInStump(mood: Mood): Piece {
	return {
		at: [-6, 0],
		size: 1.6,
		behind: [{ at: [0, -18], turn: 5, front: [maud(mood)] }],
		front: [{ ...stump, size: 0.8 }]
	};
}
