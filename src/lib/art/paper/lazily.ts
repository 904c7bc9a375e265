import { Random, seedRandom } from '../../kernel/random';

/** Each gets a random generator of its own, so that a drawing does not depend on which were made before it. */
export type Makers<Drawing> = Record<string, (random: Random) => Drawing>;

/**
 * A table whose drawings are each made when first read, and then kept. Working out paths is slow, and a screen
 * shows few of the drawings in a file.
 */
export function lazily<Drawing>(makers: Makers<Drawing>): Record<string, Drawing> {
	const table: Record<string, Drawing> = {};
	for (const [name, make] of Object.entries(makers)) {
		let made: Drawing | undefined;
		const get = (): Drawing => (made ??= make(new Random(seedRandom(2))));
		Object.defineProperty(table, name, { enumerable: true, get });
	}
	return table;
}
