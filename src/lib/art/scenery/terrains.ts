import { own } from '../../kernel/values';
import {
	leafyTree,
	bush,
	fern,
	flower,
	grass,
	pine,
	reeds,
	rock,
	thorn,
	type Deciduous,
	type Plant
} from './plants';

/** A plant, how tall it grows and how far apart. */
export type Growth = readonly [plant: Plant | Deciduous, height: number, apart: number];

export interface Terrain {
	/** How high the farthest ridge stands. */
	peaks: number;
	jagged?: true;
	/** How high the middle ridge stands. */
	hills: number;
	/** The share of the middle distance that is water. */
	water?: number;
	middle: Growth[];
	/** Kept to the sides, so that the figures stand against open sky. */
	wings: Growth[];
	ground: Growth[];
}

const CLEARING: Terrain = {
	peaks: 150,
	hills: 52,
	middle: [[pine, 52, 15]],
	wings: [
		[pine, 210, 75],
		[leafyTree, 140, 190],
		[bush, 24, 70]
	],
	ground: [
		[grass, 10, 22],
		[fern, 20, 150],
		[flower, 18, 130]
	]
};

const TERRAINS: Record<string, Terrain> = {
	clearing: CLEARING,
	forest: {
		peaks: 130,
		hills: 40,
		middle: [[pine, 125, 26]],
		wings: [
			[pine, 290, 48],
			[leafyTree, 190, 130],
			[fern, 36, 60]
		],
		ground: [
			[fern, 24, 60],
			[grass, 9, 40]
		]
	},
	meadow: {
		peaks: 100,
		hills: 44,
		middle: [
			[leafyTree, 36, 120],
			[bush, 9, 50]
		],
		wings: [
			[leafyTree, 150, 260],
			[flower, 34, 24]
		],
		ground: [
			[grass, 15, 13],
			[flower, 22, 34]
		]
	},
	hills: {
		peaks: 165,
		hills: 105,
		middle: [
			[leafyTree, 24, 110],
			[pine, 28, 90]
		],
		wings: [
			[rock, 30, 120],
			[thorn, 100, 260]
		],
		ground: [
			[grass, 10, 20],
			[rock, 9, 110]
		]
	},
	mountain: {
		peaks: 240,
		jagged: true,
		hills: 120,
		middle: [[pine, 24, 60]],
		wings: [
			[rock, 72, 90],
			[pine, 130, 200]
		],
		ground: [
			[rock, 11, 55],
			[grass, 7, 80]
		]
	},
	marsh: {
		peaks: 80,
		hills: 34,
		water: 0.6,
		middle: [
			[thorn, 62, 110],
			[reeds, 16, 30]
		],
		wings: [
			[reeds, 66, 20],
			[thorn, 170, 240]
		],
		ground: [
			[reeds, 30, 70],
			[grass, 14, 18]
		]
	},
	shore: {
		peaks: 135,
		hills: 46,
		water: 1,
		middle: [[pine, 20, 16]],
		wings: [
			[rock, 26, 100],
			[reeds, 54, 60]
		],
		ground: [
			[rock, 6, 45],
			[grass, 12, 70]
		]
	},
	river: {
		peaks: 135,
		hills: 48,
		water: 0.8,
		middle: [
			[leafyTree, 50, 70],
			[bush, 12, 40]
		],
		wings: [
			[leafyTree, 180, 170],
			[reeds, 50, 40]
		],
		ground: [
			[rock, 8, 70],
			[reeds, 26, 100]
		]
	},
	lake: {
		peaks: 160,
		jagged: true,
		hills: 54,
		water: 1.2,
		middle: [[pine, 15, 12]],
		wings: [[reeds, 48, 90]],
		ground: [[reeds, 22, 130]]
	},
	moor: {
		peaks: 88,
		hills: 56,
		middle: [
			[rock, 12, 140],
			[thorn, 34, 230]
		],
		wings: [
			[thorn, 125, 280],
			[rock, 30, 170],
			[bush, 14, 40]
		],
		ground: [
			[bush, 7, 50],
			[grass, 14, 26]
		]
	}
};

/** A terrain with no view of its own is drawn as a clearing. */
export function terrainOf(id: string): Terrain {
	return own(TERRAINS, id) ?? CLEARING;
}
