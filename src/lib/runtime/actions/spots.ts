/** The places in the foreground, from left to right: a far row, then a near one. Each always holds one kind of thing. */
export const SPOTS = [
	['bed', 'occasion', 'beside', 'ground', 'second patch', 'first patch'],
	['water', 'meal', 'bench', 'way', 'signpost', 'temptation']
] as const;

export type Spot = (typeof SPOTS)[number][number];

/** Where something pressing may stand when its own place is taken. Nothing that is tapped twice running is here. */
export const LENT: Spot[] = ['occasion', 'beside', 'ground', 'bed', 'second patch', 'bench'];
