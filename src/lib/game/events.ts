import { characterEvents } from '../character/events';
import { kernelEvents, type EventDefinitions } from '../kernel/events';
import { speechEvents } from '../speech/events';
import { worldEvents } from '../world/events';

/** The whole catalogue of events. */
export const events: EventDefinitions = {
	...kernelEvents,
	...characterEvents,
	...worldEvents,
	...speechEvents
};
