import type { Game } from '../game/game';
import type { TimedEvent } from '../kernel/events';

/** Time moves from change to change, so a choice is met at the same moment however the waits are cut. */
export function passTime(
	game: Game,
	seconds: number,
	going: () => boolean,
	hear: (events: TimedEvent[]) => void
): void {
	for (let left = Math.round(seconds * 1e6); left > 0 && going();) {
		const slice = Math.min(left, Math.max(1, Math.round(game.untilNextChange() * 1e6)));
		left -= slice;
		hear(game.advance(slice / 1e6));
	}
}
