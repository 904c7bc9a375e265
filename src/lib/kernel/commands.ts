import type { GenericSchema, InferInput, InferOutput } from 'valibot';
import type { Declared } from './mechanic';
import type { Value } from './values';

type Catalogue = Declared<'commands'>;

export type CommandName = keyof Catalogue;

/** A command with its arguments: `{ do: 'consume', itemId: 'BERRY' }`. */
export type Command = {
	[Name in CommandName]: { do: Name } & InferInput<Catalogue[Name]['args']>;
}[CommandName];

/** For a command that comes from a scenario or from data. The game checks its name and arguments when it is given. */
export function writtenCommand(command: { do: string; [argument: string]: unknown }): Command {
	return command as Command;
}

/** Its sentence for the player is in `content/data/rejections/`, with a `{gap}` for each detail. */
export interface Rejection {
	reason: string;
	details: Record<string, Value>;
}

export function reject(reason: string, details: Record<string, Value> = {}): Rejection {
	return { reason, details };
}

export interface CommandDefinition<C, Args extends GenericSchema = GenericSchema, Result = unknown> {
	/** One line for the command reference. */
	about: string;
	args: Args;
	/** The reasons that `check` can give. */
	rejections: readonly string[];
	/** It changes nothing, and `apply` returns the answer. */
	reads?: true;
	/** It erases something of the player's own, or uses up a choice that is given once. Play cannot bring either back. */
	destructive?: true;
	/** Finds every reason to refuse, and changes nothing: the screen calls it to say why a button is off. */
	check?(ctx: C, args: InferOutput<Args>): Rejection | undefined;
	/** Runs only after `check` has passed, and cannot fail. */
	apply(ctx: C, args: InferOutput<Args>): Result;
}

export type Commands<C> = Record<string, CommandDefinition<C>>;

/** Lets `check` and `apply` take their argument types from the schema. */
export function defineCommand<C, Args extends GenericSchema, Result>(
	definition: CommandDefinition<C, Args, Result>
): CommandDefinition<C, Args, Result> {
	return definition;
}
