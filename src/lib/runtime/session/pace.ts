import type { Game } from '$lib/game/game';
import { localTime } from '$lib/kernel/calendar/visits';
import { TICK } from '$lib/kernel/clock';
import type { TimedEvent } from '$lib/kernel/events';
import { isEnding, isTellingHeld } from './hold.svelte';
import type { Elapsed } from './real-time';

const SLEEP_FRAME_SECONDS = 0.1;
/** A reload or a glance elsewhere is no absence: it should not end a beast form or a fight. */
const GLANCE_SECONDS = 10;
/** Even a held game looks up this often, so that a longer silence can be known for a sleeping device. */
const LONGEST_WAIT_SECONDS = 10;
/** Hunger, the quickest of the slow meters, moves two points in twelve seconds. Looks come on whole seconds. */
const REDRAW_SECONDS = { steady: 11.5, lively: 1.5 };

const HELD_LOOK_SECONDS = 1;
const DRIFT_SECONDS = 5;

/** Lets real time pass in a game, up to the local time `now`. */
export function passTime(game: Game, { played, away }: Elapsed, now: number): TimedEvent[] {
	const events: TimedEvent[] = [];
	const { speed } = game.ctx.data.character.sleep;
	let left = played;
	while (left > 0 && hurrying(game)) {
		// A second at a time, so that the hurry ends at the moment of waking.
		const step = Math.min(left, 1 / speed);
		events.push(...game.advance(step * speed));
		left -= step;
	}
	// A tick at a time, so that a slow frame cannot step over the moment at which an ending's card comes up.
	for (; left > 0 && isEnding(game) && !isTellingHeld(game); left = Math.max(0, left - TICK)) {
		events.push(...game.advance(Math.min(left, TICK)));
	}
	if (!isTellingHeld(game)) events.push(...game.advance(left));
	if (away >= GLANCE_SECONDS) events.push(...game.returnAfter(Math.round(away), now));
	// Sleep, daylight saving and a new time zone all part the game's clock from the wall's.
	else if (Math.abs(localTime(game.ctx) - now) > DRIFT_SECONDS) events.push(...game.setCalendar({ now }));
	return events;
}

/** Real seconds until there may be something new to show. */
export function untilNextLook(game: Game): number {
	if (isTellingHeld(game)) return HELD_LOOK_SECONDS;
	return hurrying(game) ? SLEEP_FRAME_SECONDS : Math.min(game.untilNextChange(), LONGEST_WAIT_SECONDS);
}

/**
 * Real seconds for which the screen may lag a game in which nothing has happened but the creeping of meters.
 * Redrawing is most of what an idle page costs.
 */
export function redrawSeconds(game: Game, panelOpen: boolean): number {
	// A panel counts a job down by the second.
	if (game.fact('asleep') || (panelOpen && game.fact('busy'))) return 0;
	const whole = game.fact('stamina_pct') >= 100 && game.fact('health_pct') >= 100;
	const steady = whole && game.fact('form') === 'human' && !game.fact('busy') && !panelOpen;
	return REDRAW_SECONDS[steady ? 'steady' : 'lively'];
}

/** Sleep is hurried, except while someone has something to say to the sleeper. */
function hurrying(game: Game): boolean {
	const quiet = ['nothing', 'chatter'].includes(game.fact('telling'));
	return game.fact('asleep') === true && quiet && game.ctx.clock.holds.length === 0;
}
