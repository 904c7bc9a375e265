import { localTime } from '../kernel/calendar/visits';
import { TICK } from '../kernel/clock';
import type { TimedEvent } from '../kernel/events';
import { epitaphOf, waitingCard } from '../speech/director/ending-card';
import { areLightsDown } from '../speech/director/floor';
import { isSleepHurried } from '../speech/director/own-time';
import type { GameContext } from './context';
import type { Game } from './game';

/** The game's reading of the wall clock is corrected once it is out by more than this. */
const DRIFT_SECONDS = 5;

/** The player's real seconds. */
export interface Elapsed {
	/** In front of the game. */
	played: number;
	/** With the game hidden or closed, or the device asleep. */
	away: number;
}

/** Game seconds to a real second. None pass while a dialog covers a telling or an ending's card waits. */
export function speedOf(ctx: GameContext): number {
	if (waitingCard(ctx) || (ctx.clock.holds.includes('panel') && areLightsDown(ctx))) return 0;
	return isSleepHurried(ctx) ? ctx.data.character.sleep.speed : 1;
}

export function passRealTime(game: Game, { played, away }: Elapsed, now?: number): TimedEvent[] {
	const { ctx } = game;
	const events = game.advance(0);
	for (let left = played, speed; left > 0 && (speed = speedOf(ctx)) > 0;) {
		// Where the speed is about to change, small steps keep a slow frame from passing that moment.
		const step = speed > 1 || epitaphOf(ctx) ? Math.min(left, TICK / speed) : left;
		events.push(...game.advance(step * speed));
		left -= step;
	}
	if (away >= ctx.data.time.absentAfter) events.push(...game.returnAfter(Math.round(away), now));
	// Sleep, daylight saving and a new time zone all part the game's clock from the wall's.
	else if (now !== undefined && Math.abs(localTime(ctx) - now) > DRIFT_SECONDS)
		events.push(...game.setCalendar({ now }));
	return events;
}
