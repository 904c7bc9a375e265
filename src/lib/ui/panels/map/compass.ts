import type { Position } from '$lib/world/views/map';

const ARROWS: Partial<Record<string, readonly [number, number]>> = {
	ArrowLeft: [-1, 0],
	ArrowRight: [1, 0],
	ArrowUp: [0, -1],
	ArrowDown: [0, 1]
};

/**
 * The place that an arrow key leads to: the nearest that way, over any fog between.
 * Up leans west and down leans east, so that each undoes the other.
 */
export function placeTowards<Place extends Position>(
	places: Place[],
	from: Position,
	key: string
): Place | undefined {
	const arrow = ARROWS[key];
	if (!arrow) return undefined;
	const [east, south] = arrow;
	const ahead = ({ x, y }: Position): number => (x - from.x) * east + (y - from.y) * south;
	const aside = ({ x, y }: Position): number =>
		Math.abs((x - from.x) * south + (y - from.y) * east - Math.abs(south) * 0.01);
	const effort = (place: Position): number => ahead(place) + aside(place) * 1.5;
	return places.filter((place) => ahead(place) > 0.1).sort((a, b) => effort(a) - effort(b))[0];
}
