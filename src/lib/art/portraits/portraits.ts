import { pieces as cast } from '$lib/art/puppets/cast';
import type { Piece } from '$lib/art/paper/piece';
import type { Sky } from './backdrop';
import { maudInStump } from './maud-in-stump';
import { fitch, hanne, jory } from './first-woodcutters';
import { col, marl, sabe } from './last-woodcutters';

interface Portrait {
	piece: Piece;
	sky: Sky;
}

const DRAWN: Record<string, Portrait> = {
	maud: { piece: maudInStump('neutral'), sky: 'dusk' },
	jory: { piece: jory, sky: 'dawn' },
	fitch: { piece: fitch, sky: 'day' },
	hanne: { piece: hanne, sky: 'dawn' },
	marl: { piece: marl, sky: 'day' },
	sabe: { piece: sabe, sky: 'dusk' },
	col: { piece: col, sky: 'dusk' }
};

/** No sitter is shown shorter than this. */
const LEAST_HEIGHT = 92;

/** One drawn for the book, or the puppet of a member of the cast. */
export function portraitOf(id: string): Portrait | undefined {
	if (Object.hasOwn(DRAWN, id)) return DRAWN[id];
	const place = Object.keys(cast).indexOf(id);
	const puppet = cast[id];
	if (place < 0 || !puppet) return undefined;
	const size = Math.max(1, LEAST_HEIGHT / (puppet.mark?.box[3] ?? LEAST_HEIGHT));
	return { piece: { size, front: [puppet] }, sky: place % 2 ? 'dawn' : 'day' };
}
