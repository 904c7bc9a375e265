import type { Game } from '../../src/lib/game/game';
import type { TimedEvent } from '../../src/lib/kernel/events';
import type { BotOptions } from '../../src/lib/playtest/bot/play';
import { observeBot, type Observation } from '../../src/lib/playtest/observe';
import { shipped } from './shipped';

export const ENDING_OPTIONS = {
	written: 'Carry Maud to the door.',
	rewritten: 'Ask the Guest to stay.',
	book: "Take the Prompter's book."
} as const;

export interface Stay extends Required<Observation> {
	game: Game;
	heard: TimedEvent[];
}

/** What `playtest --days` measures: five minutes a day, following the hints. */
export function visitDaily(options: Partial<BotOptions> & Pick<BotOptions, 'seed'>): Stay {
	const heard: TimedEvent[] = [];
	let game!: Game;
	const onEvent: BotOptions['onEvent'] = (event, played) => {
		heard.push(event);
		game = played;
		options.onEvent?.(event, played);
	};
	const seen = observeBot(shipped, { minutes: 5, ...options, temperament: 'story', onEvent });
	return { ...(seen as Required<Observation>), game, heard };
}
