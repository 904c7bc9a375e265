import * as v from 'valibot';
import type { Commands } from './commands';
import type { EventDefinitions } from './events';
import type { Facts } from './facts';
import { kernelMechanics } from './mechanics';
import type { DataOf, DataSchemas } from './schema';
import type { System } from './system';

/** What a mechanic's `index.ts` may export. Its layer's `mechanics.ts` lists it, and all else follows from that. */
export interface Mechanic<C> {
	state?: StateDefinition;
	data?: DataSchemas;
	events?: EventDefinitions;
	commands?: Commands<C>;
	facts?: Facts<C>;
	systems?: readonly System<C>[];
}

/** The fields that a mechanic adds to its layer's saved state. */
export interface StateDefinition<Fields extends v.ObjectEntries = v.ObjectEntries> {
	fields: Fields;
	start(data: never, seed: number): object;
}

type Saved<Fields extends v.ObjectEntries> = v.InferOutput<v.ObjectSchema<Fields, undefined>>;

/** `start` gives the fields' values in a new game. */
export function defineState<Fields extends v.ObjectEntries>(
	fields: Fields,
	start: (data: never, seed: number) => NoInfer<Saved<Fields>>
): StateDefinition<Fields> {
	return { fields, start };
}

/** Each layer's list of mechanics. A layer adds its own with `declare module`. */
export interface Layers {
	kernel: typeof kernelMechanics;
}

type Intersection<Union> = (Union extends unknown ? (member: Union) => void : never) extends (
	all: infer All
) => void
	? All
	: never;

/** One export of each mechanic that has it. */
type Each<Listed, Part> = Listed extends unknown ? Listed[Part & keyof Listed] : never;

/** The events, the facts or the commands of every mechanic in the game. */
export type Declared<Part extends 'events' | 'facts' | 'commands'> = Intersection<
	Each<Layers[keyof Layers][number], Part>
>;

type SavedBy<State> = State extends { fields: infer Fields extends v.ObjectEntries } ? Saved<Fields> : never;
type ReadBy<Schemas> = Schemas extends DataSchemas ? DataOf<Schemas> : never;

export type LayerState<Layer extends keyof Layers> = Intersection<
	SavedBy<Each<Layers[Layer][number], 'state'>>
>;
export type LayerData<Layer extends keyof Layers> = Intersection<ReadBy<Each<Layers[Layer][number], 'data'>>>;

/** Joins what several mechanics declare. A name declared twice would silently lose one, so it throws. */
export function joinDeclarations<T>(
	parts: readonly (Readonly<Record<string, T>> | undefined)[]
): Record<string, T> {
	const joined: Record<string, T> = {};
	for (const [name, declaration] of parts.flatMap((part) => Object.entries(part ?? {}))) {
		if (Object.hasOwn(joined, name)) throw new Error(`Two mechanics declare "${name}".`);
		joined[name] = declaration;
	}
	return joined;
}
