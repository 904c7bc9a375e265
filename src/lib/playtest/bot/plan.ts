import type { Game } from '../../game/game';
import type { Command } from '../../kernel/commands';
import type { FactOf } from '../../kernel/facts';
import type { Random } from '../../kernel/random';
import { MAUD } from '../../speech/cast/cast';
import type { Temperament } from '../../game/bots/data';

export type Move =
	| Command
	/** Seconds to let pass. */
	| number
	/** Real seconds to be away. */
	| { away: number }
	/** A command to see through with the game paused. */
	| { paused: Command }
	/** Commands to give a moment apart, without waiting for each to land. */
	| { hastily: Command[] };

/** Something that a bot means to do, one move at a time. It returns false if it had to give up. */
export type Plan = Generator<Move, boolean, void>;

/** What a plan can see. It changes the game only by the moves that it yields. */
export interface Bot {
	game: Game;
	random: Random;
	temperament: Temperament;
	/** Those whose talk went round in a circle, and who are not spoken to again. */
	shunned: Set<string>;
}

export const level = ({ game }: Bot, fact: FactOf<number>): number => game.fact(fact);

export function anyOf<T>({ random }: Bot, options: readonly T[]): T | undefined {
	return options.length ? random.pick(options) : undefined;
}

/** Gives a command if its button would be on, first catching breath if that is all that it needs. */
export function* attempt({ game, shunned }: Bot, command: Command): Plan {
	if (command.do === 'talk' && shunned.has(String(command.to ?? MAUD))) return false;
	for (let waits = 0; waits < 8 && game.whyNot(command)?.reason === 'InsufficientStamina'; waits++) yield 8;
	if (game.whyNot(command)) return false;
	yield command;
	return true;
}

/** Gives a command up to so many times. True if it could be given at all. */
export function* repeat(bot: Bot, command: Command, times: number): Plan {
	let done = 0;
	while (done < times && (yield* attempt(bot, command))) done++;
	return done > 0;
}

/** Goes to a named place or a node, setting out again if something stops the journey. */
export function* goTo(bot: Bot, where: string | number): Plan {
	const [fact, command]: ['place' | 'node', Command] =
		typeof where === 'string'
			? ['place', { do: 'travel', place: where }]
			: ['node', { do: 'travel', nodeId: where }];
	for (let tries = 0; tries < 3 && bot.game.fact(fact) !== where; tries++) yield* attempt(bot, command);
	return bot.game.fact(fact) === where;
}

export function* goToNeighbour(bot: Bot, who: string): Plan {
	for (let tries = 0; tries < 3 && !bot.game.fact(`here.${who}`); tries++)
		yield* attempt(bot, { do: 'travel', who });
	return bot.game.fact(`here.${who}`);
}
