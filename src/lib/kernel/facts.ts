import type { EventType } from './events';
import type { Declared } from './mechanic';
import type { Kind, Value, ValueOf } from './values';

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

type Catalogue = Declared<'facts'>;

/** Ids belong to the data, so the type checker knows only event keys and listed words. */
type KeyOf<Key> = Key extends 'event' ? EventType | `${EventType}.${string}` : ValueOf<Key>;

type NameOf<Declaration extends keyof Catalogue> = Catalogue[Declaration] extends { key: infer Key }
	? `${Declaration}.${KeyOf<Key> & string}`
	: Declaration;

type ValueRead<Declaration extends keyof Catalogue> = Catalogue[Declaration] extends {
	read(...args: never[]): infer Read;
}
	? Read
	: never;

export type FactName = { [Declaration in keyof Catalogue]: NameOf<Declaration> }[keyof Catalogue];

export type FactValue<Name extends FactName> = Name extends keyof Catalogue
	? ValueRead<Name>
	: Name extends `${infer Family extends keyof Catalogue}.${string}`
		? ValueRead<Family>
		: never;

/** The names of the facts that hold one type of value. */
export type FactOf<Type> = {
	[Declaration in keyof Catalogue]: ValueRead<Declaration> extends Type ? NameOf<Declaration> : never;
}[keyof Catalogue];

/** Reads a fact that the code names. */
export type FactGetter = <Name extends FactName>(name: Name) => FactValue<Name>;

/** Reads a name that a writer gave; undefined if there is no such fact. */
export type FactReader = (name: string) => Value | undefined;

/** `has.WOOD` is the family `has` and the key `WOOD`. */
export function splitFactName(name: string): [family: string, key: string] {
	const dot = name.indexOf('.');
	return dot < 0 ? [name, ''] : [name.slice(0, dot), name.slice(dot + 1)];
}
