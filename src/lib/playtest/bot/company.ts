import { playbill, tales, talkPartners } from '../../speech/views';
import { VOLUMES } from '../../world/neighbours/data';
import { quoteView, tradeView } from '../../world/views/trade';
import { lightFire } from './obtain';
import { anyOf, attempt, goTo, goToNeighbour, level, type Bot, type Plan } from './plan';

const DAY = 86_400;

/** What a bot can do for company, and for a rest. */
export const company = {
	*talk(bot: Bot): Plan {
		return yield* attempt(bot, { do: 'talk', to: anyOf(bot, talkPartners(bot.game.ctx))?.to });
	},

	*visit(bot: Bot): Plan {
		const { game, random } = bot;
		const who = random.pick(Object.keys(game.ctx.world.neighbours));
		if (!(yield* goToNeighbour(bot, who))) return false;
		yield random.between(3, 8);
		if (random.chance(0.8)) yield* attempt(bot, { do: 'talk', to: who });
		if (random.chance(0.6)) yield* company.trade(bot);
		yield random.between(5, 45);
		return true;
	},

	/** Answers an offer, gives a present, or barters: mostly fairly. */
	*trade(bot: Bot): Plan {
		const { game, random } = bot;
		const { offers, partners } = tradeView(game.ctx);
		if (offers[0])
			return yield* attempt(bot, {
				do: 'trade_respond',
				tradeId: offers[0].tradeId,
				accept: random.chance(0.6)
			});
		const partner = anyOf(bot, partners);
		const spare = partner?.yours.filter(({ story, kind }) => !story && kind !== 'prop') ?? [];
		const mine = anyOf(
			bot,
			spare.filter(({ liked }) => liked || random.chance(0.4))
		);
		if (!partner || !mine) return false;
		const wanted = random.chance(0.6) ? anyOf(bot, partner.theirs) : undefined;
		const request = wanted ? { [wanted.itemId]: 1 } : {};
		const price = Math.ceil(quoteView(game.ctx, partner.id, {}, request).asked / Math.max(0.1, mine.worth));
		const offer = { [mine.itemId]: Math.min(mine.quantity, Math.max(1, price)) };
		return yield* attempt(bot, { do: 'trade_offer', recipientId: partner.id, offer, request });
	},

	/** Only a tale that has not been told: a player does not ask for last night's again. */
	*tellTale(bot: Bot): Plan {
		const storylet = tales(bot.game.ctx).find(({ told }) => !told)?.storylet;
		if (!storylet || bot.game.fact('phase') === 'day' || !(yield* goTo(bot, 'camp'))) return false;
		yield* lightFire(bot);
		return yield* attempt(bot, { do: 'tell_story', storylet });
	},

	*perform(bot: Bot): Plan {
		const fresh = (): string[] =>
			playbill(bot.game.ctx).performers.flatMap(({ id, fresh }) => (fresh ? id : []));
		if (fresh().length === 0 || !(yield* goTo(bot, 'stage'))) return false;
		const performer = anyOf(bot, fresh());
		return performer !== undefined && (yield* attempt(bot, { do: 'perform', performer }));
	},

	call: (bot: Bot): Plan => attempt(bot, { do: 'say', message: 'Hello?', mode: bot.random.pick(VOLUMES) }),

	/** Long enough, now and then, for Maud to speak of her own accord. */
	*loiter(bot: Bot): Plan {
		if (bot.random.chance(0.2)) yield* attempt(bot, { do: 'rest' });
		yield bot.random.between(10, bot.temperament.loiters);
		return true;
	},

	*sleep(bot: Bot): Plan {
		if (level(bot, 'exhaustion') < (bot.game.fact('phase') === 'night' ? 10 : 40)) return false;
		return yield* attempt(bot, { do: 'sleep' });
	},

	/** From a few minutes to a month. */
	*leave(bot: Bot): Plan {
		if (level(bot, 'minutes_played') < 20) return false;
		yield { away: Math.round(120 * ((30 * DAY) / 120) ** bot.random.next()) };
		yield 5;
		return true;
	}
};
