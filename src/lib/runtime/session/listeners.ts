import { tick } from 'svelte';
import type { TimedEvent } from '$lib/kernel/events';

type Listener = (events: TimedEvent[]) => void;

/** The parts of the screen that listen to a game. They are made after its first turn, which may hold the day's greeting. */
export class Listeners {
	private listeners: Listener[] = [];
	private untold: TimedEvent[] = [];

	/** Returns the way to leave. */
	join(listener: Listener): () => void {
		this.listeners.push(listener);
		// Once the rest of the screen has joined too.
		if (this.untold.length) void tick().then(() => this.tell([]));
		return () => (this.listeners = this.listeners.filter((other) => other !== listener));
	}

	/** With nobody there, the events wait. */
	tell(events: TimedEvent[]): void {
		this.untold.push(...events);
		if (this.listeners.length === 0 || this.untold.length === 0) return;
		const told = this.untold.splice(0);
		for (const listener of this.listeners) listener(told);
	}
}
