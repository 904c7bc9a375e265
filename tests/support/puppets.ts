import type { Piece } from '../../src/lib/art/paper/piece';

/** Everyone in a puppet whom a bubble can point at. */
export function marksOf({ mark, behind = [], front = [] }: Piece): string[] {
	return [...(mark ? [mark.actor] : []), ...[...behind, ...front].flatMap(marksOf)];
}
