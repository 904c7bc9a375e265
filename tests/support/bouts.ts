import { setTime } from '../../src/lib/game/arrange';
import type { Game } from '../../src/lib/game/game';
import type { Command } from '../../src/lib/kernel/commands';
import type { TimedEvent } from '../../src/lib/kernel/events';
import { entry } from '../../src/lib/kernel/values';
import type { Answer } from '../../src/lib/world/encounters/data';
import { boutOf } from '../../src/lib/world/encounters/encounters';
import { standAt } from './world';

/** Stands in a creature's lair at a time when it can be roused. */
export function atLair(game: Game, kind: string): Game {
	const { lair, about } = entry(game.ctx.data.encounters, kind);
	if (about) game.act((ctx) => setTime(ctx, { day: 11, phase: 'dusk' }));
	standAt(game, lair);
	return game;
}

/** What would beat the blow that has been told, if one has. */
export function rightAnswer(game: Game): Answer | undefined {
	const answer = game.fact('blow_told');
	return answer === 'none' ? undefined : answer;
}

export type Tactic = (game: Game, blow: Command) => Command | undefined;

/** Answers each blow rightly, and spends each opening on one thing. */
const answering =
	(inOpening?: Command): Tactic =>
	(game, blow) => {
		const answer = rightAnswer(game);
		if (answer) return answer === 'strike' ? blow : { do: answer };
		return game.fact('foe_open') ? (inOpening ?? blow) : undefined;
	};

export const TACTICS = {
	standStill: () => undefined,
	flail: (_, blow) => blow,
	fence: answering(),
	talk: answering({ do: 'parley' })
} satisfies Record<string, Tactic>;

/** Rouses what lurks here, and keeps to a tactic until it is over. */
export function fightOut(game: Game, tactic: Tactic): TimedEvent[] {
	const events = game.command({ do: 'rouse' });
	for (let bout, seconds = 0; (bout = boutOf(game.ctx)); seconds += 0.5) {
		if (seconds > 600) throw new Error('The encounter never ended.');
		const command = tactic(game, { do: 'attack', targetAgentId: bout.foe.id });
		if (command && !game.whyNot(command)) events.push(...game.command(command));
		events.push(...game.advance(0.5));
	}
	return events;
}
