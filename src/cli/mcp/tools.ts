import * as v from 'valibot';
import { commands } from '../../lib/game/catalogue';
import { LONGEST_TURN } from '../../lib/playtest/turns';
import { playbill, tales, talkPartners } from '../../lib/speech/views';
import { ARGUMENT_NOTES } from '../../tooling/reference/argument-notes';
import { summaries } from './summaries';
import { summaryTool } from './summaries/summary';
import { checkedTool, invalid, type Tool } from './tool';

const YEAR_HOURS = 366 * 24;

const upTo = (most: number): v.GenericSchema<number> => v.pipe(v.number(), v.gtValue(0), v.maxValue(most));

const commandTools = Object.entries(commands).map(
	([name, { about, args, reads, destructive }]): [string, Tool] => {
		const summary = summaries[name];
		if (summary) return summaryTool(name, summary);
		const take: Tool['take'] = (player, given) =>
			'do' in given ? invalid(player, name, 'it takes no do') : player.command(name, given);
		return [name, { about, args, notes: ARGUMENT_NOTES[name] ?? {}, reads, destructive, take }];
	}
);

export const tools = new Map([
	...commandTools,
	checkedTool('wait', {
		about:
			'Lets so many game seconds pass, and hears out whoever is speaking. It stops early when a choice waits. A day is 480.',
		args: v.strictObject({ seconds: upTo(LONGEST_TURN) }),
		notes: { seconds: 'Game seconds, above 0.' },
		take: (player, { seconds }) => player.wait(seconds)
	}),
	checkedTool('away', {
		about:
			'Leaves the game for so many real hours, and comes back. A day later, that begins the next daily visit.',
		args: v.strictObject({ hours: upTo(YEAR_HOURS) }),
		notes: { hours: 'Real hours, above 0.' },
		take: (player, { hours }) => player.away(hours * 3600)
	}),
	checkedTool('get_facts', {
		about:
			'Reads the facts that stories can ask for: those named, such as `memory.KEY` or `seen.STORYLET`, or else all the plain ones. One that is unknown or not set is null.',
		args: v.strictObject({ names: v.optional(v.array(v.string())) }),
		notes: { names: 'The facts to read, such as `hunger` or `has.WOOD`.' },
		reads: true,
		take: (player, { names }) =>
			player.look(
				names
					? Object.fromEntries(names.map((name) => [name, player.game.lookUp(name) ?? null]))
					: player.game.facts()
			)
	}),
	checkedTool('get_stories', {
		about:
			'Lists who can be spoken to here with `talk`, the tales for `tell_story` and the playbill for `perform`.',
		args: v.strictObject({}),
		notes: {},
		reads: true,
		take(player) {
			const { ctx } = player.game;
			return player.look({ talk: talkPartners(ctx), tales: tales(ctx), playbill: playbill(ctx) });
		}
	})
]);
