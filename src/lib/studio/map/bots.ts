import type { TemperamentName } from '../../game/bots/data';
import type { Content } from '../../game/game';
import type { GameState } from '../../game/state';
import type { TimedEvent } from '../../kernel/events';
import { playBot, type BotOptions } from '../../playtest/bot/play';
import { listener, type Hearing } from './hearing';

export const BOTS: TemperamentName[] = ['story', 'diligent'];
/** Each plays one sitting from the opening, and then calls in daily. */
export const OUTING = { minutes: 40, days: 10 };
const SPELL_MINUTES = 2;
const VISIT_MINUTES = 5;

/** Plays the bots' games in short spells, so that a page can draw between them. Gives what each spell came to. */
export function* botSpells(
	content: Required<Content>,
	seed: number,
	{ minutes, days } = OUTING
): Generator<{ hearings: Hearing[]; done: number }> {
	const spells = [
		...Array.from({ length: minutes / SPELL_MINUTES }, () => ({ minutes: SPELL_MINUTES })),
		...Array.from({ length: days }, () => ({ minutes: VISIT_MINUTES, days: 1 }))
	];
	const taken = new Set<string>();
	// Like a tester, a bot takes what has not been tried.
	const choose: BotOptions['choose'] = (options, random) => {
		const fresh = options.filter((option) => !taken.has(option));
		const option = random.pick(fresh.length ? fresh : options) ?? '';
		taken.add(option);
		return options.indexOf(option);
	};
	let played = 0;
	for (const temperament of BOTS) {
		const hear = listener();
		let from: GameState | undefined;
		for (const spell of spells) {
			const events: TimedEvent[] = [];
			const options = { ...spell, temperament, from, choose, seed: seed + played++ };
			from = playBot(content, { ...options, onEvent: (event) => events.push(event) }).game.save();
			yield { hearings: hear(events, content.library), done: played / (spells.length * BOTS.length) };
		}
	}
}
