import type { Commands, Rejection } from './commands';
import type { EventOf, EventType, GameEvent } from './events';
import type { Facts } from './facts';
import type { Timer } from './timers';

/** One mechanic's connections to the game. Systems run in the order that their layer lists them. */
export interface System<C> {
	commands?: Commands<C>;
	facts?: Facts<C>;
	/** The handler for each timer name. */
	timers?: Record<string, (ctx: C, timer: Timer) => void>;
	on?: { [Type in EventType]?: (ctx: C, event: EventOf<Type>) => void };
	onAny?(ctx: C, event: GameEvent): void;
	/** May refuse any command that is not a mere reading, before its own check. Changes nothing. */
	guard?(ctx: C, command: string): Rejection | undefined;
	/** A command that is not a mere reading has passed its checks and is about to be applied. */
	beforeCommand?(ctx: C, command: string): void;
	afterCommand?(ctx: C, command: string): void;
	/** A new game has been made: start timers here. */
	started?(ctx: C): void;
	/** A save has been opened: mend what refers to content that is gone. Changes nothing otherwise. */
	loaded?(ctx: C): void;
	/** One second of the survival clock. The hot path: keep it cheap. */
	everySecond?(ctx: C): void;
	/** One long update. The clock has moved already; overdue timers fire afterwards. */
	absence?(ctx: C, seconds: number): void;
	/** Every event of this moment has been heard. */
	settled?(ctx: C): void;
	/** One line for debugging. */
	describe?(ctx: C): string;
}
