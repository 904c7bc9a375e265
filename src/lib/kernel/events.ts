import { PHASES } from './time/calendar';
import type { Kind, ValueOf } from './values';

export interface EventDefinition {
	/** One line for the writers' reference. */
	about: string;
	/** `data` is a structure for the screen and for scripts, which a condition cannot read. */
	fields?: Record<string, Kind | 'data'>;
	/** Bookkeeping: no storylet can answer it and memory does not count it. */
	quiet?: true;
}

export type EventDefinitions = Record<string, EventDefinition>;

/** The payload of each event in a list of definitions. */
export type EventsOf<Definitions> = {
	[Type in keyof Definitions]: Definitions[Type] extends { fields: infer Fields }
		? { -readonly [Name in keyof Fields]: Fields[Name] extends 'data' ? unknown : ValueOf<Fields[Name]> }
		: unknown;
};

export const kernelEvents = {
	'game.started': { about: 'A new game begins with its opening. Not sent when the opening is left out.' },
	'phase.changed': { about: 'Day, dusk or night begins.', fields: { from: PHASES, to: PHASES } },
	'moon.full': { about: 'The full moon rises.' },
	'player.returned': {
		about: 'The player is back, after this many real seconds away.',
		fields: { seconds: 'number', hours: 'number', days: 'number' }
	},
	rejected: {
		about: 'A command was refused, and changed nothing.',
		fields: { command: 'text', reason: 'text', message: 'text' },
		quiet: true
	},
	result: {
		about: 'The answer to a command that only reads.',
		fields: { command: 'text', result: 'data' },
		quiet: true
	}
} as const satisfies EventDefinitions;

/** Every event's payload, by type. Each layer adds its own with `declare module`. */
export interface EventCatalogue extends EventsOf<typeof kernelEvents> {}

export type EventType = keyof EventCatalogue;
export type EventOf<Type extends EventType> = { type: Type } & EventCatalogue[Type];
export type GameEvent = { [Type in EventType]: EventOf<Type> }[EventType];

/** An event with the second of play in which it happened. */
export type TimedEvent = { t: number } & GameEvent;
