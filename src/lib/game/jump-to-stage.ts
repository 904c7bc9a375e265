import { daysToStage, placeAtStage } from '../daily/threads/jump';
import { DAY_SECONDS } from '../kernel/calendar/dates';
import type { TimedEvent } from '../kernel/events';
import type { Game } from './game';

/**
 * Has a thread's stage, counted from 0, turn up here, for `open_present` to play. The calendar moves on to a dated
 * stage's day, and the stages before it are told in silence with their first choices.
 */
export function jumpToStage(game: Game, thread: string, index: number): TimedEvent[] {
	const days = daysToStage(game.ctx, thread, index);
	const waited = days > 0 ? game.returnAfter(days * DAY_SECONDS) : [];
	return [...waited, ...game.act((ctx) => placeAtStage(ctx, thread, index))];
}
