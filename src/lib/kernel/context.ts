import type { Calendar } from './calendar/state';
import type { Clock, Options } from './core/state';
import type { GameEvent } from './events';
import type { FactGetter, FactReader } from './facts';
import type { LayerData } from './mechanic';
import type { Random } from './random';
import type { Timers } from './timers';

export type KernelData = LayerData<'kernel'>;

/** What every rule is given. Each layer extends it with its own state and data. */
export interface Context {
	readonly data: KernelData;
	readonly options: Options;
	readonly clock: Clock;
	/** The player's own days. */
	readonly calendar: Calendar;
	/** Timers on the survival clock. */
	readonly timers: Timers;
	/** Timers on the play clock, which run on through choices and cutscenes. */
	readonly playTimers: Timers;
	readonly random: Random;
	/** True while an absence is being caught up: nothing may harm, attack or transform. */
	readonly absent: boolean;
	/** Any layer's facts. */
	readonly fact: FactGetter;
	/** The same, by a name from data or from a story. */
	readonly lookUp: FactReader;
	/** Listeners hear of it once the present rule has finished. */
	emit(event: GameEvent): void;
	newId(kind: string): string;
}
