import { nextStep } from '../daily/opening/next-step';
import { clearTheStage, secondsUntil, takePosition } from '../daily/opening/set-the-scene';
import { announceVisit, setLocalTime } from '../kernel/calendar/visits';
import { Engine } from '../kernel/engine';
import { dayLength } from '../kernel/time/valley-days';
import type { GameContext } from './context';

/** The player is back after this many real seconds, and the wall clock reads `now`. */
export function comeBack(engine: Engine<GameContext>, ctx: GameContext, seconds: number, now: number): void {
	const { time } = ctx.data;
	const newDay = setLocalTime(ctx, now);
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
