import type { FactReader } from '../kernel/facts';
import type { Random } from '../kernel/random';
import type { StoryletIndex } from './storylet-index';
import type { Storylet } from './storylet';

/** When a storylet's words were last heard; undefined rules it out. `NEVER` beats any other time. */
export type LastHeard = (storylet: Storylet) => number | undefined;

export const NEVER = -1;

/**
 * Highest priority, then what has not been heard lately, then the most clauses, then a seeded draw.
 * What was never heard beats what was heard before `lately`, which beats what was heard since.
 */
export function select(
	offered: StoryletIndex,
	read: FactReader,
	lastHeard: LastHeard,
	lately: number,
	random: Random
): Storylet | undefined {
	let best: { storylet: Storylet; staleness: number } | undefined;
	for (const rank of offered.matching(read)) {
		if (best && best.storylet.priority !== rank[0]?.priority) break;
		for (const storylet of shuffled(rank, random)) {
			const heard = lastHeard(storylet);
			if (heard === NEVER) return storylet;
			if (heard === undefined) continue;
			const staleness = heard < lately ? NEVER : heard;
			if (!best || staleness < best.staleness) best = { storylet, staleness };
		}
	}
	return best?.storylet;
}

/** Shuffles only as far as it is read: the first storylet drawn is usually the one. */
function* shuffled(storylets: Storylet[], random: Random): Generator<Storylet> {
	while (storylets.length > 1) {
		const index = random.integer(0, storylets.length - 1);
		const drawn = storylets[index] as Storylet;
		storylets[index] = storylets.at(-1) as Storylet;
		storylets.pop();
		yield drawn;
	}
	yield* storylets;
}
