import { setMeter } from '../character';
import { dayAt, phaseAt, startOf, type Phase } from '../kernel/time/valley-days';
import { announcePhase } from '../kernel/time/phases';
import type { GameContext } from './context';

// Ways to arrange a game by hand, for scenarios, the rehearsal and tests. Run them through `Game.act`.

export { setMeter };

/** Moves the calendar to the start of a phase. No time passes: timers keep what they have left. */
export function setTime(ctx: GameContext, to: { day?: number; phase?: Phase }): void {
	const before = ctx.clock.world;
	const calendar = ctx.data.time;
	ctx.clock.world = startOf(
		calendar,
		to.day ?? dayAt(calendar, before),
		to.phase ?? phaseAt(calendar, before)
	);
	ctx.timers.shift(ctx.clock.world - before);
	announcePhase(ctx, before);
}
