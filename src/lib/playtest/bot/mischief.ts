import { adjacent } from '../../world/map/hex';
import { packView } from '../../world/views/pack';
import { tradeView } from '../../world/views/trade';
import { craft, obtain } from './obtain';
import { anyOf, attempt, goTo, level, repeat, type Bot, type Plan } from './plan';

/** What players do to see what Maud will say. */
export const mischief = {
	*mislayAxe(bot: Bot): Plan {
		const { game, random } = bot;
		const chestId = packView(game.ctx).chest?.id;
		const stored =
			random.chance(0.5) &&
			chestId !== undefined &&
			(yield* attempt(bot, { do: 'deposit_to_chest', chestId, itemId: 'AXE', quantity: 1 }));
		if (!stored && !(yield* attempt(bot, { do: 'drop', itemId: 'AXE' }))) return false;
		yield random.between(5, random.chance(0.3) ? 130 : 20);
		if (random.chance(0.3)) yield* attempt(bot, { do: 'talk' });
		if (random.chance(0.5)) {
			yield* attempt(bot, { do: 'move', nodeId: random.pick(adjacent(level(bot, 'node'))) });
			yield random.between(5, random.chance(0.15) ? 500 : 60);
		}
		return yield* obtain(bot, 'AXE');
	},

	*packAxe(bot: Bot): Plan {
		if (!(yield* attempt(bot, { do: 'unequip_slot', slot: 'MAIN_HAND' }))) return false;
		yield bot.random.between(5, 90);
		return true;
	},

	*sellAxe(bot: Bot): Plan {
		const recipientId = anyOf(bot, tradeView(bot.game.ctx).partners)?.id;
		if (!recipientId) return false;
		return yield* attempt(bot, { do: 'trade_offer', recipientId, offer: { AXE: 1 }, request: {} });
	},

	*tempt(bot: Bot): Plan {
		const { items } = packView(bot.game.ctx);
		const idol = items.find(({ kind }) => kind === 'idol')?.id;
		if (idol) return yield* attempt(bot, { do: 'consume', itemId: idol });
		if (level(bot, 'has.MONSTER_MEAT') === 0) return false;
		if (bot.random.chance(0.3))
			return yield* craft(bot, bot.random.pick(['IDOL_BEAVER', 'IDOL_MOOSE', 'IDOL_GOOSE']));
		return yield* repeat(bot, { do: 'consume', itemId: 'MONSTER_MEAT' }, bot.random.integer(1, 2));
	},

	*dropSomething(bot: Bot): Plan {
		const thing = anyOf(
			bot,
			packView(bot.game.ctx).items.filter(({ itemId }) => itemId !== 'AXE')
		);
		if (!thing || !(yield* attempt(bot, { do: 'drop', itemId: thing.id }))) return false;
		yield bot.random.between(4, 12);
		return !thing.story || (yield* obtain(bot, thing.itemId));
	},

	/** Stands in a cursed place as the full moon rises. */
	*moonbathe(bot: Bot): Plan {
		const { game } = bot;
		const cursed = Object.entries(game.ctx.data.places).flatMap(([id, { cursed }]) => (cursed ? id : []));
		if (level(bot, 'days_to_full_moon') > 0 || !(yield* goTo(bot, bot.random.pick(cursed)))) return false;
		while (game.fact('phase') === 'day') yield 5;
		// It wonders what the moon will make of one who is a beast already.
		yield 75;
		yield* mischief.tempt(bot);
		while (level(bot, 'days_to_full_moon') === 0) yield 5;
		return true;
	}
};
