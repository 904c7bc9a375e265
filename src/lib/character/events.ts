import type { EventDefinitions, EventsOf } from '../kernel/events';

export const characterEvents = {} as const satisfies EventDefinitions;

declare module '../kernel/events' {
	interface EventCatalogue extends EventsOf<typeof characterEvents> {}
}
