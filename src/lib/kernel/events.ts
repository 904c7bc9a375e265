import type { Declared } from './mechanic';
import type { Kind, ValueOf } from './values';

export interface EventDefinition {
	/** One line for the writers' reference. */
	about: string;
	/** `data` is for the screen and for scripts, not for conditions, and may be left out. */
	fields?: Record<string, Kind | 'data'>;
	/** Bookkeeping: no storylet can answer it and memory does not count it. */
	quiet?: true;
}

export type EventDefinitions = Record<string, EventDefinition>;

type DataIn<Fields> = { [Name in keyof Fields]: Fields[Name] extends 'data' ? Name : never }[keyof Fields];

/** The payload of each event in a list of definitions. */
type EventsOf<Definitions> = {
	[Type in keyof Definitions]: Definitions[Type] extends { fields: infer Fields }
		? { -readonly [Name in Exclude<keyof Fields, DataIn<Fields>>]: ValueOf<Fields[Name]> } & {
				[Name in DataIn<Fields>]?: unknown;
			}
		: unknown;
};

/** Every event's payload, by type. */
export type EventCatalogue = EventsOf<Declared<'events'>>;

export type EventType = keyof EventCatalogue;
export type EventOf<Type extends EventType> = { type: Type } & EventCatalogue[Type];
export type GameEvent = { [Type in EventType]: EventOf<Type> }[EventType];

/** An event with the second of play in which it happened. */
export type TimedEvent = { t: number } & GameEvent;
