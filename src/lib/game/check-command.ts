import { getDotPath, safeParse, type BaseIssue } from 'valibot';
import {
	reject,
	type Command,
	type CommandDefinition,
	type CommandName,
	type Rejection
} from '../kernel/commands';
import { fill, own } from '../kernel/values';
import { commands, systems } from './catalogue';
import type { GameContext } from './context';

export interface Refusal {
	reason: string;
	/** A sentence for the player. */
	message: string;
}

type Verdict = { refusal: Refusal } | { definition: CommandDefinition<GameContext>; args: unknown };

/** Runs a command's schema and every check on it, and changes nothing. */
export function checkCommand(ctx: GameContext, { do: command, ...given }: Command): Verdict {
	const definition = own(commands, command);
	if (!definition) return refuse(ctx, reject('UnknownCommand', { command }));
	const parsed = safeParse(definition.args, given);
	if (!parsed.success) {
		return refuse(ctx, reject('InvalidArguments', { command, problem: describeIssue(parsed.issues[0]) }));
	}
	const rejection =
		(definition.reads ? undefined : guard(ctx, command)) ?? definition.check?.(ctx, parsed.output);
	return rejection ? refuse(ctx, rejection) : { definition, args: parsed.output };
}

function guard(ctx: GameContext, command: CommandName): Rejection | undefined {
	for (const system of systems) {
		const rejection = system.guard?.(ctx, command);
		if (rejection) return rejection;
	}
	return undefined;
}

export function refuse(ctx: GameContext, { reason, details }: Rejection): { refusal: Refusal } {
	return { refusal: { reason, message: fill(ctx.data.rejections[reason] ?? reason, details) } };
}

export function describeIssue(issue: BaseIssue<unknown>): string {
	const argument = getDotPath(issue) ?? 'an argument';
	if (issue.expected === 'never') return `it takes no ${argument}`;
	if (issue.received === 'undefined') return `${argument} is missing`;
	return `${argument} should be ${issue.expected ?? issue.type.replace('_', ' ')}, not ${issue.received}`;
}
