import type { CommandName, Rejection } from './commands';
import type { Timer } from './core/state';
import type { EventOf, EventType, GameEvent } from './events';

/** How a mechanic follows time and events. Systems run in the order in which they are listed. */
export interface System<C> {
	/** The handler for each timer name. */
	timers?: Record<string, (ctx: C, timer: Timer) => void>;
	on?: { [Type in EventType]?: (ctx: C, event: EventOf<Type>) => void };
	onAny?(ctx: C, event: GameEvent): void;
	/** May refuse any command that is not a mere reading, before its own check. Changes nothing. */
	guard?(ctx: C, command: CommandName): Rejection | undefined;
	/** A command that is not a mere reading has passed its checks and is about to be applied. */
	beforeCommand?(ctx: C, command: CommandName): void;
	afterCommand?(ctx: C, command: CommandName): void;
	/** A new game has been made: start timers here. */
	started?(ctx: C): void;
	/** A save has been opened: mend what refers to content that is gone. Changes nothing otherwise. */
	loaded?(ctx: C): void;
	/** The story files have been given, changed or added to. It also runs after `loaded`. */
	storyArrived?(ctx: C): void;
	/** One second of the survival clock. The hot path: keep it cheap. */
	everySecond?(ctx: C): void;
	/** One tick for which the survival clock is held. */
	whileHeld?(ctx: C): void;
	/** One long update. The clock has moved already; overdue timers fire afterwards. */
	absence?(ctx: C, seconds: number): void;
	/** The absence was long enough to eat, sleep and see to the fire. */
	keepHouse?(ctx: C): void;
	/** Every event of this moment has been heard. */
	settled?(ctx: C): void;
	/** One line for debugging. */
	describe?(ctx: C): string;
}
