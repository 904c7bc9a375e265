import { isRecord } from '../../storage/saves/shape';

/** Writes each value of `parts` into the same place in `whole`, which a running game may be using. */
export function fillIn(whole: object, parts: Record<string, unknown>): void {
	const places = whole as Record<string, unknown>;
	for (const [key, part] of Object.entries(parts)) {
		const place = places[key];
		if (isRecord(place) && isRecord(part)) fillIn(place, part);
		else places[key] = part;
	}
}
