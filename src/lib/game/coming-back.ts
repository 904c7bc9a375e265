import { nextStep } from '../daily/opening/next-step';
import { clearTheStage, secondsUntil, takePosition } from '../daily/opening/set-the-scene';
import { DAY_SECONDS } from '../kernel/calendar/dates';
import { dayCounts } from '../kernel/calendar/day-counts';
import { stampToday } from '../kernel/calendar/stamps';
import { announceVisit, localTime, setLocalTime } from '../kernel/calendar/visits';
import { Engine } from '../kernel/engine';
import { dayLength } from '../kernel/time/valley-days';
import type { GameContext } from './context';

/**
 * The wall clock reads `now`, and the device says that the player has been away for `measured` seconds, or none.
 * Where the date was wrong before, that measure is wrong too, and the calendar's is used.
 */
export function comeBack(engine: Engine<GameContext>, ctx: GameContext, measured: number, now: number): void {
	const { time } = ctx.data;
	const [stamp, wentBack] = [stampToday(ctx), now < localTime(ctx)];
	const newDay = setLocalTime(ctx, now);
	if (measured <= 0 && !(newDay && wentBack)) return newDay ? announceVisit(ctx) : undefined;
	const wasWrong = measured <= 0 || !dayCounts(ctx.calendar.dates).trusted.has(stamp);
	const counted = newDay ? ctx.calendar.daysAway * DAY_SECONDS : Math.min(measured, DAY_SECONDS - 1);
	const seconds = wasWrong ? counted : measured;
	const keptHouse = seconds >= time.keepsHouseAfter;
	const most = Math.floor(Math.min(seconds, time.absenceDays * dayLength(time)));
	engine.whileAbsent(() => {
		if (newDay && keptHouse && !isHeldBy(ctx, 'pause', 'unspawned')) clearTheStage(ctx);
		if (!isHeldBy(ctx, 'pause', 'unspawned', 'story') && most > 0) {
			const step = newDay && keptHouse && !ctx.fact('dead') ? nextStep(ctx) : undefined;
			engine.catchUp(step ? secondsUntil(ctx, step.phase, most) : most);
			if (step) takePosition(ctx, step);
		}
		if (keptHouse) engine.keepHouse();
	});
	const hours = Math.floor(seconds / 3600);
	if (newDay) announceVisit(ctx);
	ctx.emit({ type: 'player.returned', seconds, hours, days: Math.floor(hours / 24), new_day: newDay });
}

function isHeldBy({ clock }: GameContext, ...holders: string[]): boolean {
	return holders.some((holder) => clock.holds.includes(holder));
}
