import { toJsonSchema } from '@valibot/to-json-schema';
import { stateSchema } from '../../src/lib/game/state';

/** Fields may be declared in any order, so the lists of required ones are sorted. */
export function presentShape() {
	return JSON.parse(
		JSON.stringify(toJsonSchema(stateSchema, { ignoreActions: ['readonly'] }), (key, value) =>
			key === 'required' ? value.toSorted() : value
		)
	);
}

export const shapeFile = (format: number) => new URL(`format-${format}.shape.json`, import.meta.url);
