import type { Season } from '../../kernel/calendar/dates';

export type Sprig =
	'snowdrop' | 'primrose' | 'bluebell' | 'daisy' | 'poppy' | 'barley' | 'toadstool' | 'seedhead' | 'holly';
export type Flier = 'swallows' | 'swifts' | 'geese' | 'rooks' | 'bats' | 'owl';
export type Drifter = 'petals' | 'thistledown' | 'fireflies' | 'leaves' | 'flakes';

/** At the beginning, the middle and the end of a season. */
type Course<Value> = readonly [Value, Value, Value];

/** Each from 0 to 1. `turned` is the share of leaves in a second colour, and `sun` how high it climbs. */
export type Amount = 'leaves' | 'turned' | 'blossom' | 'litter' | 'snow' | 'peaks' | 'ice' | 'sun' | 'drift';
/** As they are at noon. */
export type Dye = 'zenith' | 'horizon' | 'far' | 'middle' | 'near' | 'turf' | 'leaf' | 'turned' | 'bloom';

interface Page {
	/** One that is left out is 0 throughout. */
	amounts: Partial<Record<Amount, Course<number>>>;
	dyes: Record<Dye, Course<string> | string>;
	/** What comes up in each third of the season. */
	sprigs: Course<Sprig>;
	fliers: { day: Flier; night: Flier };
	drifters: { day: Drifter; night: Drifter };
}

/** Seasons do not blend into each other: each has its own look from its first day. */
export const ALMANAC: Record<Season, Page> = {
	spring: {
		amounts: {
			leaves: [0.14, 0.4, 0.8],
			blossom: [0.35, 1, 0.45],
			snow: [0.12, 0, 0],
			peaks: [0.7, 0.35, 0.15],
			ice: [0.2, 0, 0],
			sun: [0.5, 0.7, 0.9],
			drift: [0.3, 0.7, 1]
		},
		dyes: {
			zenith: ['#7fb0cf', '#74b6d6', '#66b0cc'],
			horizon: '#fdf0dc',
			far: '#a5c3bd',
			middle: ['#7fa98c', '#7bb07f', '#6ea877'],
			near: '#456658',
			turf: ['#5f9160', '#5c9e55', '#509650'],
			leaf: ['#b4d877', '#93cc62', '#6db656'],
			turned: '#ffd95e',
			bloom: ['#fff0f2', '#ffb7cf', '#ffd3df']
		},
		sprigs: ['snowdrop', 'primrose', 'bluebell'],
		fliers: { day: 'swallows', night: 'owl' },
		drifters: { day: 'petals', night: 'petals' }
	},
	summer: {
		amounts: { leaves: [1, 1, 1], turned: [0, 0, 0.1], sun: [1, 1, 0.85], drift: [0.4, 0.8, 1] },
		dyes: {
			zenith: ['#3f9bc4', '#3394c6', '#4c9bb5'],
			horizon: ['#fcf3c4', '#fff0b4', '#ffe9ac'],
			far: ['#7fb5a6', '#8fb79a', '#bdb983'],
			middle: ['#55976f', '#5d955f', '#84964f'],
			near: '#2f5a4c',
			turf: ['#3f8a4a', '#54883e', '#83863c'],
			leaf: ['#46a04e', '#2f8645', '#4c8238'],
			turned: '#f0c64f',
			bloom: '#f0553a'
		},
		sprigs: ['daisy', 'poppy', 'barley'],
		fliers: { day: 'swifts', night: 'bats' },
		drifters: { day: 'thistledown', night: 'fireflies' }
	},
	autumn: {
		amounts: {
			leaves: [1, 0.8, 0.1],
			turned: [0.55, 0.5, 0.4],
			litter: [0.2, 0.7, 1],
			peaks: [0, 0, 0.4],
			sun: [0.75, 0.5, 0.25],
			drift: [0.35, 1, 0.6]
		},
		dyes: {
			zenith: ['#6a9db0', '#7597ab', '#7c8ba3'],
			horizon: ['#ffe8b4', '#ffdfaa', '#f5dcbc'],
			far: ['#c3b088', '#c9a184', '#ad9a9a'],
			middle: ['#a08f52', '#b07a4c', '#8e6f62'],
			near: ['#55513a', '#5c4038', '#504046'],
			turf: ['#85773a', '#8f5f33', '#74533f'],
			leaf: ['#b3a238', '#e8862a', '#c4622c'],
			turned: ['#f09a2e', '#cf3f24', '#e0a23e'],
			bloom: '#e04a2c'
		},
		sprigs: ['barley', 'toadstool', 'seedhead'],
		fliers: { day: 'geese', night: 'owl' },
		drifters: { day: 'leaves', night: 'leaves' }
	},
	winter: {
		amounts: {
			snow: [0.5, 1, 0.6],
			peaks: [0.8, 1, 1],
			ice: [0.35, 1, 0.6],
			sun: [0.1, 0.1, 0.4],
			drift: [0.6, 1, 0.35]
		},
		dyes: {
			zenith: ['#66809f', '#5a7fb2', '#6b97c2'],
			horizon: ['#e6dfe0', '#dbe2f0', '#e9e6e6'],
			far: '#93a5c6',
			middle: '#62799f',
			near: '#37465f',
			turf: ['#566d92', '#5878b8', '#54788c'],
			leaf: '#2f6b4c',
			turned: '#c9a46a',
			bloom: '#dd3b2c'
		},
		sprigs: ['holly', 'seedhead', 'snowdrop'],
		fliers: { day: 'rooks', night: 'owl' },
		drifters: { day: 'flakes', night: 'flakes' }
	}
};
