import { takeTicks, TICK } from './clock';
import type { Context } from './context';
import type { Timer } from './core/state';
import type { GameEvent, TimedEvent } from './events';
import type { System } from './system';
import { announcePhase } from './time/phases';
import type { Timers } from './timers';

type Listener<C> = (ctx: C, event: GameEvent) => void;

/** Moves time, fires timers and hands events to the systems, always in the same order. */
export class Engine<C extends Context> {
	private readonly log: TimedEvent[] = [];
	private delivered = 0;
	private readonly handlers = new Map<string, (ctx: C, timer: Timer) => void>();
	private readonly listeners = new Map<string, Listener<C>[]>();
	private readonly ticking: System<C>[];
	private readonly settling: System<C>[];
	private readonly waiting: System<C>[];

	constructor(
		private readonly ctx: C,
		private readonly systems: readonly System<C>[]
	) {
		for (const system of systems) {
			for (const [name, handler] of Object.entries(system.timers ?? {})) this.handlers.set(name, handler);
		}
		this.ticking = systems.filter((system) => system.everySecond);
		this.waiting = systems.filter((system) => system.whileHeld);
		this.settling = systems.filter((system) => system.settled);
	}

	emit(event: GameEvent): void {
		this.log.push({ t: this.ctx.clock.play, ...event });
	}

	/** Delivers what is waiting, and returns every event since the last call. */
	takeEvents(): TimedEvent[] {
		this.deliver();
		this.delivered = 0;
		return this.log.splice(0);
	}

	/** Delivers events, and those that they cause, until there are none. */
	deliver(): void {
		while (this.delivered < this.log.length) {
			for (let event; (event = this.log[this.delivered]);) {
				this.delivered++;
				for (const listener of this.listenersOf(event.type)) listener(this.ctx, event);
			}
			for (const system of this.settling) system.settled?.(this.ctx);
		}
	}

	advance(seconds: number): void {
		for (let ticks = takeTicks(this.ctx.clock, seconds); ticks > 0; ticks--) this.tick();
	}

	/** Runs what happened while the player was away, when nothing may harm, attack or transform. */
	whileAbsent(happen: () => void): void {
		this.setAbsent(true);
		happen();
		this.deliver();
		this.setAbsent(false);
	}

	/** Moves the survival clock on in one long update. */
	catchUp(seconds: number): void {
		const { clock, timers } = this.ctx;
		const before = clock.world;
		clock.world += seconds;
		for (const system of this.systems) system.absence?.(this.ctx, seconds);
		this.fire(timers);
		announcePhase(this.ctx, before);
		this.deliver();
	}

	keepHouse(): void {
		for (const system of this.systems) system.keepHouse?.(this.ctx);
	}

	/** Rules may only read it. */
	private setAbsent(absent: boolean): void {
		Object.assign(this.ctx, { absent });
	}

	private tick(): void {
		const { clock, timers, playTimers } = this.ctx;
		clock.play += TICK;
		if (clock.holds.length === 0) {
			clock.world += TICK;
			if (Number.isInteger(clock.world)) for (const system of this.ticking) system.everySecond?.(this.ctx);
		} else for (const system of this.waiting) system.whileHeld?.(this.ctx);
		this.fire(timers);
		// Talk is on the play clock, and must know what the valley has just done.
		this.deliver();
		this.fire(playTimers);
		this.deliver();
	}

	private fire(timers: Timers): void {
		for (let timer; (timer = timers.takeDue());) this.handlers.get(timer.name)?.(this.ctx, timer);
	}

	private listenersOf(type: GameEvent['type']): Listener<C>[] {
		let listeners = this.listeners.get(type);
		if (!listeners) {
			listeners = this.systems
				.flatMap((system) => [system.on?.[type] as Listener<C> | undefined, system.onAny])
				.filter((listener) => listener !== undefined);
			this.listeners.set(type, listeners);
		}
		return listeners;
	}
}
