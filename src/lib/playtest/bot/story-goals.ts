import { writtenCommand } from '../../kernel/commands';
import type { Hint } from '../../speech/hints/data';
import { talkPartners } from '../../speech/views';
import { manage } from './manage';
import { lighten, lightFire, obtain } from './obtain';
import { attempt, goTo, goToNeighbour, level, type Bot, type Plan } from './plan';

/** A hint that asks for nothing more than is already so leaves the time free. */
export function asksSomething({ game }: Bot, { goal }: Hint): boolean {
	return Boolean(
		goal.have ?? goal.talk ?? goal.do ?? goal.command ?? (goal.at && game.fact('place') !== goal.at)
	);
}

export function* pursue(bot: Bot, { goal }: Hint): Plan {
	const { at, have, count, talk, do: command, itemId } = goal;
	if (have) yield* lighten(bot, have);
	if (at && !(yield* goTo(bot, at))) return false;
	// The hint still stands, so what is carried already is not enough.
	if (have) return yield* obtain(bot, have, Math.max(count ?? 1, level(bot, `has.${have}`) + 1));
	if (talk) {
		if (talk in bot.game.ctx.world.neighbours) yield* goToNeighbour(bot, talk);
		return yield* attempt(bot, { do: 'talk', to: talk });
	}
	if (goal.command)
		return yield* goal.command.do === 'get_production' ? manage(bot) : attempt(bot, goal.command);
	if (command === 'tell_story') yield* lightFire(bot);
	return (
		!command || (yield* attempt(bot, writtenCommand(itemId ? { do: command, itemId } : { do: command })))
	);
}

/** Who here has plot to share. */
export function wantingWord({ game, shunned }: Bot): string | undefined {
	return talkPartners(game.ctx).find(
		({ to, wantsWord }) => wantsWord && !shunned.has(to) && !game.whyNot({ do: 'talk', to })
	)?.to;
}
