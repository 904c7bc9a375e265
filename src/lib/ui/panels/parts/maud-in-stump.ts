import { stump } from '$lib/ui/scene/art/camp';
import { maud, type Mood } from '$lib/ui/scene/art/maud';
import type { Piece } from '$lib/ui/scene/art/piece';

/** As tall as a person, for a portrait. */
export function maudInStump(mood: Mood): Piece {
	return {
		at: [-6, 0],
		size: 1.6,
		behind: [{ at: [0, -18], turn: 5, front: [maud(mood)] }],
		front: [{ ...stump, size: 0.8 }]
	};
}
