import type { Calendar } from './time/calendar';
import type { Clock } from './clock';
import type { GameEvent } from './events';
import type { FactReader } from './facts';
import type { Random } from './random';
import type { Timers } from './timers';

export interface KernelData {
	time: Calendar;
	/** The sentence for each named reason. */
	rejections: Record<string, string>;
}

/** The player's settings that change the game itself, and so are saved with it. */
export interface Options {
	/** Hunger alone cannot kill. */
	gentle: boolean;
	chattiness: 'quiet' | 'normal' | 'chatty';
	/** Multiplies how long a line stays up. */
	readingTime: number;
}

export const DEFAULT_OPTIONS: Readonly<Options> = { gentle: false, chattiness: 'normal', readingTime: 1 };

/** What every rule is given. Each layer extends it with its own state and data. */
export interface Context {
	readonly data: KernelData;
	readonly options: Options;
	readonly clock: Clock;
	/** Timers on the survival clock. */
	readonly timers: Timers;
	/** Timers on the play clock, which run on through choices and cutscenes. */
	readonly playTimers: Timers;
	readonly random: Random;
	/** True while an absence is being caught up: nothing may harm, attack or transform. */
	readonly absent: boolean;
	/** Any layer's facts, for conditions written in data. */
	readonly fact: FactReader;
	/** Listeners hear of it once the present rule has finished. */
	emit(event: GameEvent): void;
	newId(kind: string): string;
}
