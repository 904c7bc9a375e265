import type { CharacterContext } from '../character/context';
import type { Need } from '../character/words';
import type { WorldData } from './schemas';
import type { BuildingType, JobAction, Rarity, Slot } from './words';

/** Counts by item id. */
export type Goods = Record<string, number>;

/** One piece of equipment. */
export interface Gear {
	id: string;
	item: string;
	rarity: Rarity;
}

/** Anything that holds things: the pack, the ground, a chest, a neighbour's pockets. */
export interface Bag {
	stacks: Goods;
	gear: Gear[];
}

/** Stored, not drawn again from the seed, so that a new release never moves a player's hills. */
export interface Valley {
	seed: number;
	/** The terrain of each node. */
	terrain: string[];
	/** The node of each named place. */
	places: Record<string, number>;
}

export interface Job {
	action: JobAction;
	/** The timer that lands it. */
	timer: string;
	/** An item, recipe, building, creature or neighbour; for a journey, its last node. */
	target: string;
	seconds: number;
	/** The nodes still to be entered. */
	route?: number[];
	/** This is the second try at the step. */
	stumbled?: boolean;
}

export interface Building {
	id: string;
	type: BuildingType;
	node: number;
	stepsLeft: number;
	/** A campfire's seconds of burning. */
	fuel?: number;
	/** A chest's contents. */
	bag?: Bag;
}

export interface Neighbour {
	node: number;
	met: boolean;
	trust: number;
	/** Trust that today's trading has earned, which has a limit. */
	earned: number;
	bag: Bag;
	/** Until these times the neighbour keeps the woodcutter company, and makes no new offer. */
	lingersUntil: number;
	offersAfter: number;
	/** Where a scream has called the neighbour. */
	errand?: { node: number; until: number };
}

export interface Trade {
	id: string;
	who: string;
	/** The neighbour proposed it. */
	incoming: boolean;
	/** Both sides as the woodcutter sees them. */
	give: Goods;
	get: Goods;
	status: 'pending' | 'accepted' | 'rejected' | 'lapsed';
}

export interface Creature {
	id: string;
	kind: string;
	node: number;
	/** It has been struck, and is no longer minding its own business. */
	provoked: boolean;
	/** It has given its warning. */
	hostile: boolean;
	/** Blows landed since it was last struck. It soon tires of someone who does not fight back. */
	blows: number;
	/** Each from 0 to 100. One that is left out is at 0. */
	needs?: Partial<Record<Need, number>>;
	actsAt: number;
	leavesAt: number;
}

export interface World {
	valley: Valley;
	node: number;
	safeNode: number;
	/** False between `unspawn` and `spawn`. */
	present: boolean;
	job: Job | null;
	/** For each node on the map, when it was first and last in sight. */
	seen: Record<number, [first: number, last: number]>;
	visited: number[];
	secrets: string[];
	/** When each harvested resource will be whole again, by `node.ITEM`. */
	regrown: Record<string, number>;
	pack: Bag;
	/** Ids of gear in the pack. */
	worn: Partial<Record<Slot, string>>;
	ground: Record<number, Bag>;
	/** Things whose item is missing from the data, kept in case it comes back. */
	aside: Bag;
	/** Story items that have ever been in the pack. */
	handled: string[];
	learned: string[];
	buildings: Building[];
	raining: boolean;
	axe: { leftAt: number | null; wet: boolean };
	neighbours: Record<string, Neighbour>;
	/** The latest few, oldest first. */
	trades: Trade[];
	creatures: Creature[];
	/** The last day on which the tempter came unasked, and whether one has been killed. */
	tempter: { day: number; killed: boolean };
}

export interface WorldContext extends CharacterContext {
	readonly data: CharacterContext['data'] & WorldData;
	readonly world: World;
}
