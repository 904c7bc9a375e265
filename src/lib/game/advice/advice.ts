import type { Command } from '../../kernel/commands';
import { fill, type Value } from '../../kernel/values';
import type { Game } from '../game';
import type { AdviceData } from './data';

/** What to do next: the hint line's words, and the command that they ask for. */
export interface Advice {
	text: string;
	alarming?: boolean;
	/** The id of the need that it meets. */
	need?: string;
	/** It is never one that would be refused. */
	step?: Command;
	/** A way out of what is going on, or the story's step meanwhile. It is offered, but not urged. */
	aside?: Command;
}

export const STOP: Command = { do: 'stop' };

export function sentence(
	{ ctx }: Game,
	name: keyof AdviceData['advice']['sentences'],
	details: Record<string, Value> = {}
): string {
	return fill(ctx.data.advice.sentences[name], details);
}

export function ifAllowed(game: Game, command: Command | undefined): Command | undefined {
	return command && !game.whyNot(command) ? command : undefined;
}
