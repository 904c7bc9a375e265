import { entry } from '../../kernel/values';
import { boutOf, isAbout, isOpen, isSettled } from '../../world/encounters/encounters';
import { errandAt } from '../../world/errands/errands';
import { routeTo } from '../../world/map/exits';
import { adjacent, distance } from '../../world/map/hex';
import { nodeOf } from '../../world/map/nodes';
import { isKnown } from '../../world/map/sight';
import { craft, lighten, obtainAll } from './obtain';
import { anyOf, attempt, goTo, level, type Bot, type Plan } from './plan';

/** How often a bot that never runs gives the right answer to a blow, and does not just swing. */
const RECKLESS_HEED = 0.6;
const FIT = 80;

const isReckless = ({ temperament }: Bot): boolean => temperament.fleesAt === 0;

/** What players do once they have heard what is in the far valley. */
export const daring = {
	/** Rouses something in its lair. A careful bot first fetches what it wants. */
	*dare(bot: Bot): Plan {
		const { ctx } = bot.game;
		const tonight = level(bot, 'days_to_full_moon') === 0;
		const open = Object.entries(ctx.data.encounters).filter(
			([kind, { lair, about }]) =>
				!isSettled(ctx, kind) && isKnown(ctx, nodeOf(ctx, lair)) && (!about || tonight)
		);
		const [, rules] = open.find(([, { about }]) => about) ?? anyOf(bot, open) ?? [];
		if (!rules || level(bot, 'health_pct') < FIT) return false;
		if (!isReckless(bot) && !(yield* obtainAll(bot, rules.parley.wants))) return false;
		if (!(yield* goTo(bot, rules.lair))) return false;
		while (!isAbout(ctx, rules) && level(bot, 'days_to_full_moon') === 0) yield 5;
		return yield* attempt(bot, { do: 'rouse' });
	},

	/** Takes an idol to an errand and bites it. The beast does the rest. */
	*errand(bot: Bot): Plan {
		const { ctx } = bot.game;
		const place = anyOf(
			bot,
			Object.keys(ctx.data.errands).filter((id) => errandAt(ctx, id) && isKnown(ctx, nodeOf(ctx, id)))
		);
		if (!place) return false;
		const itemId = `IDOL_${entry(ctx.data.errands, place).form.toUpperCase()}`;
		if (!level(bot, `has.${itemId}`)) {
			if (!level(bot, 'has.MONSTER_MEAT')) return false;
			yield* lighten(bot, 'MONSTER_MEAT');
			if (!(yield* craft(bot, itemId))) return false;
		}
		const node = nodeOf(ctx, place);
		const door = [node, ...adjacent(node)].find((near) => isKnown(ctx, near) && routeTo(ctx, near));
		return door !== undefined && (yield* goTo(bot, door)) && (yield* attempt(bot, { do: 'consume', itemId }));
	}
};

/** Does an errand for this shape that is here or next door, if the bot is one for errands. */
export function* runErrand(bot: Bot): Plan {
	const { ctx } = bot.game;
	const place = Object.keys(ctx.data.errands).find(
		(id) => errandAt(ctx, id)?.form === ctx.character.form && distance(nodeOf(ctx, id), ctx.world.node) <= 1
	);
	if (!place || !bot.temperament.likes.errand) return false;
	return (yield* goTo(bot, place)) && (yield* attempt(bot, { do: 'run_errand' }));
}

/** Answers each blow, and spends each opening on talk if it can. */
export function* faceFoe(bot: Bot): Plan {
	const { game, random, temperament } = bot;
	for (let bout; (bout = boutOf(game.ctx));) {
		if (level(bot, 'health_pct') < temperament.fleesAt / 2) return yield* attempt(bot, { do: 'flee' });
		const blow = { do: 'attack', targetAgentId: bout.foe.id } as const;
		const told = game.fact('blow_told');
		const heeds = !isReckless(bot) || random.chance(RECKLESS_HEED);
		const answer = told !== 'none' && (heeds ? told : 'strike');
		const wanted = isOpen(game.ctx, bout)
			? [{ do: 'parley' } as const, blow]
			: answer
				? [answer === 'strike' ? blow : { do: answer }]
				: [];
		yield wanted.find((command) => !game.whyNot(command)) ?? 1;
	}
	return true;
}
