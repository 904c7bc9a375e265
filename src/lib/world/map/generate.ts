import { createNoise2D } from 'simplex-noise';
import { Random, seedRandom } from '../../kernel/random';
import { entry } from '../../kernel/values';
import type { WorldData } from '../context';
import type { PlaceData } from './data';
import { adjacent, CENTRE, distance, NODES, pointOf, RADIUS } from './hex';
import type { Valley } from './state';

const VALLEY_STREAM = 3;

/** Lays out a valley. Its only barriers, one lake and a few closed places, are too small to cut anything off. */
export function generateValley(data: WorldData, seed: number): Valley {
	const random = new Random(seedRandom(seed, VALLEY_STREAM));
	const valley: Valley = { seed, terrain: raiseLand(data, random), places: {} };
	const island = Object.entries(data.places)
		.filter(([, place]) => place.crossing)
		.sort(([, a], [, b]) => b.distance[0] - a.distance[0])[0];
	if (island) floodAround(valley, data, island[0], random);
	// The fussiest first, so that each still finds room at its own distance. Outlying places take what is left.
	const leeway = ({ distance: [least, most], outlying }: PlaceData): number =>
		outlying ? RADIUS + 1 : most - least;
	for (const [id, place] of Object.entries(data.places).sort(([, a], [, b]) => leeway(a) - leeway(b))) {
		if (!(id in valley.places)) sitePlace(valley, data, id, random);
		valley.terrain[entry(valley.places, id)] = place.terrain;
	}
	return valley;
}

/** A bowl: high at the rim, with wetter and drier ground in patches. */
function raiseLand({ valley: { land } }: WorldData, random: Random): string[] {
	const relief = createNoise2D(() => random.next());
	const damp = createNoise2D(() => random.next());
	return NODES.map((node) => {
		const { x, y } = pointOf(node);
		const height =
			distance(CENTRE, node) / RADIUS + land.roughness * relief(x / land.hillWidth, y / land.hillWidth);
		const wet = damp(x / land.dampWidth, y / land.dampWidth);
		if (height > land.mountainAbove) return 'mountain';
		if (height > land.hillsAbove) return wet > land.moorWetter ? 'moor' : 'hills';
		if (wet > land.marshWetter && height > land.marshAbove) return 'marsh';
		if (wet < land.meadowDrier) return 'meadow';
		return random.chance(land.clearingChance) ? 'clearing' : 'forest';
	});
}

/** Rings the island with a lake, puts the ferry on its near shore, and runs a river down to it. */
function floodAround(valley: Valley, data: WorldData, id: string, random: Random): void {
	const { terrain } = valley;
	const place = entry(data.places, id);
	const island = random.pick(NODES.filter((node) => strayOf(place, node) === 0));
	const shore = NODES.filter((node) => distance(island, node) === 2);
	for (const node of shore) if (distance(CENTRE, node) < RADIUS) terrain[node] = 'shore';
	for (const node of adjacent(island)) terrain[node] = 'lake';
	const landing = leastBy(shore, (node) => distance(CENTRE, node) + random.next());
	putPlace(valley, id, island);
	if (place.crossing) putPlace(valley, place.crossing, landing);

	let node = random.pick(
		NODES.filter((other) => distance(CENTRE, other) === RADIUS && distance(island, other) === 7)
	);
	while (distance(island, node) > 1) {
		terrain[node] = 'river';
		const downstream = adjacent(node).filter((next) => distance(island, next) < distance(island, node));
		node = leastBy(downstream, (next) => Math.abs(distance(CENTRE, next) - 3) + random.next());
	}
}

/**
 * Finds a named place dry land at its distance, by preference on its own terrain and apart from the others.
 * It keeps off the nodes that are `inUse` if it can.
 */
export function sitePlace(
	valley: Valley,
	data: WorldData,
	id: string,
	random: Random,
	inUse: number[] = []
): void {
	const place = entry(data.places, id);
	const taken = Object.values(valley.places);
	const isDeep = (node: number): boolean => entry(data.terrains, valley.terrain[node] ?? '').deep;
	const free = NODES.filter((node) => !taken.includes(node) && !isDeep(node));
	const site = leastBy(free, (node) => {
		const crowding = taken.filter((other) => distance(node, other) === 1).length;
		// A closed place on the bank could wall in the land behind the lake.
		const onBank = (place.entrance ?? place.only) && adjacent(node).some(isDeep);
		const blocking = onBank || (place.only && crowding > 0) ? 1 : 0;
		const trespass = inUse.includes(node) ? 1 : 0;
		const foreign = valley.terrain[node] === place.terrain ? 0 : 1;
		const dams = foreign && valley.terrain[node] === 'river' ? 1 : 0;
		return (
			100 * (strayOf(place, node) + blocking + 3 * trespass) +
			10 * dams +
			3 * foreign +
			2 * crowding +
			random.next()
		);
	});
	putPlace(valley, id, site);
}

export function putPlace(valley: Valley, id: string, node: number): void {
	Object.assign(valley, { places: { ...valley.places, [id]: node } });
}

/** How many hexes a node lies outside a place's distance from camp. */
function strayOf({ distance: [least, most] }: PlaceData, node: number): number {
	return Math.max(0, least - distance(CENTRE, node), distance(CENTRE, node) - most);
}

function leastBy(nodes: readonly number[], score: (node: number) => number): number {
	const scores = nodes.map(score);
	return nodes[scores.indexOf(Math.min(...scores))] ?? CENTRE;
}
