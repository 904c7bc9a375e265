import { productionView } from '../../daily/productions/view';
import type { Command } from '../../kernel/commands';
import { anyOf, attempt, type Bot, type Plan } from './plan';

/** Takes any script that the panel offers, a new one if there is one, or does the first job in any way that is open. */
export function* manage(bot: Bot): Plan {
	const { scripts, jobs } = productionView(bot.game.ctx);
	const fresh = scripts.filter(({ revival }) => !revival);
	const [job] = jobs;
	const commands: Command[] = job
		? job.ways.map(({ way }) => ({ do: 'do_job', job: job.job, way }))
		: (fresh.length ? fresh : scripts).map(({ play }) => ({ do: 'choose_play', play }));
	const command = anyOf(
		bot,
		commands.filter((one) => !bot.game.whyNot(one))
	);
	return command !== undefined && (yield* attempt(bot, command));
}
