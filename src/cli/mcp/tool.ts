import * as v from 'valibot';
import { describeIssue, refuse } from '../../lib/game/check-command';
import { reject } from '../../lib/kernel/commands';
import type { Turn, TurnTaker } from '../../lib/playtest/turns';
import type { ArgumentNotes } from '../../tooling/reference/argument-notes';

export interface Tool {
	about: string;
	args: v.GenericSchema;
	notes: ArgumentNotes;
	/** These two mean what they do on a command. */
	reads?: true;
	destructive?: true;
	take(player: TurnTaker, args: Record<string, unknown>): Turn;
}

/** `turn` is given if one has been taken already, so that its speech is not lost. */
export function invalid(
	player: TurnTaker,
	command: string,
	problem: string,
	turn = player.look(undefined)
): Turn {
	const { refusal } = refuse(player.game.ctx, reject('InvalidArguments', { command, problem }));
	return { rejected: refusal, ...turn, result: undefined };
}

/** A tool whose arguments are not a command's refuses bad ones as a command does. */
export function checkedTool<Args extends v.GenericSchema>(
	name: string,
	{
		take,
		...tool
	}: Omit<Tool, 'take'> & { args: Args; take(player: TurnTaker, args: v.InferOutput<Args>): Turn }
): [string, Tool] {
	const checked: Tool['take'] = (player, given) => {
		const parsed = v.safeParse(tool.args, given);
		return parsed.success
			? take(player, parsed.output)
			: invalid(player, name, describeIssue(parsed.issues[0]));
	};
	return [name, { ...tool, take: checked }];
}
