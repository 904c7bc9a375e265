/** How many of each kind of thing have been made. */
export type EntityCounts = Record<string, number>;

/** Ids are counted, not drawn, so they read well and cost the random stream nothing: `chest-2`. */
export function nextEntityId(counts: EntityCounts, kind: string): string {
	counts[kind] = (counts[kind] ?? 0) + 1;
	return `${kind}-${counts[kind]}`;
}
