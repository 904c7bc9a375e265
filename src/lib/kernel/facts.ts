import type { Kind, Value } from './values';

export interface Fact<C> {
	/** One line for the writers' reference. */
	about: string;
	kind: Kind;
	/** The least and greatest value of a number, so that `check` can find conditions that never hold. */
	range?: readonly [number, number];
	/** Makes this a family such as `has.WOOD`, and says what follows the dot. `event` is a memory key. */
	key?: Kind | 'event';
	/** Must not change the game. */
	read(ctx: C, key: string): Value | undefined;
}

export type Facts<C> = Record<string, Fact<C>>;

/** Reads a fact by its full name; undefined if there is none. */
export type FactReader = (name: string) => Value | undefined;

/** `has.WOOD` is the family `has` and the key `WOOD`. */
export function splitFactName(name: string): [family: string, key: string] {
	const dot = name.indexOf('.');
	return dot < 0 ? [name, ''] : [name.slice(0, dot), name.slice(dot + 1)];
}
