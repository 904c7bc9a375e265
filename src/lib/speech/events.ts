import type { EventDefinitions, EventsOf } from '../kernel/events';

export const speechEvents = {} as const satisfies EventDefinitions;

declare module '../kernel/events' {
	interface EventCatalogue extends EventsOf<typeof speechEvents> {}
}
