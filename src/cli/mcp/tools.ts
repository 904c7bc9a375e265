import * as v from 'valibot';
import { commands } from '../../lib/game/catalogue';
import { describeIssue, refuse } from '../../lib/game/check-command';
import { reject } from '../../lib/kernel/commands';
import { LONGEST_TURN, type Turn, type TurnTaker } from '../../lib/playtest/turns';
import { playbill, tales, talkPartners } from '../../lib/speech/views';

export interface Tool {
	about: string;
	args: v.GenericSchema;
	/** It changes nothing. */
	reads: boolean;
	take(player: TurnTaker, args: Record<string, unknown>): Turn;
}

const YEAR_HOURS = 366 * 24;

const upTo = (most: number): v.GenericSchema<number> => v.pipe(v.number(), v.gtValue(0), v.maxValue(most));

function invalid(player: TurnTaker, command: string, problem: string): Turn {
	const { refusal } = refuse(player.game.ctx, reject('InvalidArguments', { command, problem }));
	return { rejected: refusal, ...player.look(undefined) };
}

/** The tools that are not commands refuse bad arguments as a command does. */
function ownTool<Args extends v.GenericSchema>(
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

const commandTools = Object.entries(commands).map(
	([name, { about, args, reads, rejections }]): [string, Tool] => [
		name,
		{
			about: rejections.length ? `${about} It may be rejected with ${rejections.join(', ')}.` : about,
			args,
			reads: Boolean(reads),
			take: (player, given) =>
				'do' in given ? invalid(player, name, 'it takes no do') : player.command(name, given)
		}
	]
);

export const tools = new Map([
	...commandTools,
	ownTool('wait', {
		about:
			'Lets so many game seconds pass, and hears out whoever is speaking. It stops early when a choice waits. A day is 480.',
		args: v.strictObject({ seconds: upTo(LONGEST_TURN) }),
		reads: false,
		take: (player, { seconds }) => player.wait(seconds)
	}),
	ownTool('away', {
		about:
			'Leaves the game for so many real hours, and comes back. A day later, that begins the next daily visit.',
		args: v.strictObject({ hours: upTo(YEAR_HOURS) }),
		reads: false,
		take: (player, { hours }) => player.away(hours * 3600)
	}),
	ownTool('get_facts', {
		about:
			'Reads the facts that stories can ask for: those named, such as `memory.KEY` or `seen.STORYLET`, or else all the plain ones. One that is unknown or not set is null.',
		args: v.strictObject({ names: v.optional(v.array(v.string())) }),
		reads: true,
		take: (player, { names }) =>
			player.look(
				names
					? Object.fromEntries(names.map((name) => [name, player.game.lookUp(name) ?? null]))
					: player.game.facts()
			)
	}),
	ownTool('get_stories', {
		about:
			'Lists who can be spoken to here with `talk`, the tales for `tell_story` and the playbill for `perform`.',
		args: v.strictObject({}),
		reads: true,
		take(player) {
			const { ctx } = player.game;
			return player.look({ talk: talkPartners(ctx), tales: tales(ctx), playbill: playbill(ctx) });
		}
	})
]);
