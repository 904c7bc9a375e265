import type { TimedEvent, EventOf, EventType } from '../../src/lib/kernel/events';
import { Game } from '../../src/lib/game/game';
import { Library } from '../../src/lib/story/library';
import { shippedData } from '../../src/tooling/shipped-content';

export const data = shippedData();

/** The hints that have words of their own. The rest stand for the theatre's. */
export const writtenHints = data.hints.flatMap((hint) => ('from' in hint ? [] : [hint]));

/** A new game with the shipped data and no story, past its opening. */
export function silentGame(seed = 1, now?: number) {
	const game = Game.create({ data, library: new Library([]) }, { seed, now });
	game.advance(0);
	return game;
}

/** The same game after a save and a load. */
export function reloaded(game: Game) {
	return Game.load({ data: game.ctx.data, library: game.ctx.library }, game.save());
}

export function ofType<Type extends EventType>(events: TimedEvent[], type: Type) {
	return events.filter((event) => event.type === type) as ({ t: number } & EventOf<Type>)[];
}
