import { entry } from '../../kernel/values';
import { tales } from '../../speech/views';
import { distance, NODES } from '../../world/map/hex';
import { nodeOf, placeAt, terrainIdAt } from '../../world/map/nodes';
import { isKnown } from '../../world/map/sight';
import { hereView } from '../../world/views/here';
import { craftingView } from '../../world/views/making';
import { fight } from './needs';
import { craft, lighten, lightFire } from './obtain';
import { waysToGive } from './options';
import { anyOf, attempt, goTo, level, type Bot, type Plan } from './plan';
import { putUp } from './work';

/** Hexes from camp. */
const FAR = 4;

/** What players do to find out what else the game has in it. */
export const curiosity = {
	*cook(bot: Bot): Plan {
		const { ctx } = bot.game;
		const dishes = craftingView(ctx).filter(
			({ recipeId, hasRank }) => hasRank && entry(ctx.data.recipes, recipeId).skill === 'COOKING'
		);
		const stocked = dishes.filter(({ needs }) => needs.every(({ carried, quantity }) => carried >= quantity));
		return yield* craft(bot, anyOf(bot, stocked)?.recipeId ?? 'BERRY_JAM');
	},

	/** Makes a draught or a weapon that does something odd and that it has never made, and tries it at once. */
	*dabble(bot: Bot): Plan {
		const { game } = bot;
		const { items, recipes } = game.ctx.data;
		const novelties = craftingView(game.ctx).filter(({ recipeId, hasRank }) => {
			const { use, gear } = entry(items, recipeId);
			const odd = use?.effects?.length ?? (gear?.weapon && gear.weapon.inflicts.length + gear.weapon.range);
			return hasRank && odd && !level(bot, `count.crafted.${recipeId}`);
		});
		const itemId = anyOf(bot, novelties)?.recipeId;
		if (!itemId) return false;
		const { station } = entry(recipes, itemId);
		if (station && !game.fact(`built.${station}`))
			return (yield* goTo(bot, 'camp')) && (yield* putUp(bot, station));
		yield* lighten(bot);
		if (!(yield* craft(bot, itemId))) return false;
		if (yield* attempt(bot, { do: 'consume', itemId })) return true;
		yield* attempt(bot, { do: 'equip_item', instanceId: itemId, slot: 'MAIN_HAND' });
		return yield* curiosity.prowl(bot);
	},

	/** Waits about in the far valley, and picks a fight with whatever comes. */
	*prowl(bot: Bot): Plan {
		const { game } = bot;
		const { ctx } = game;
		const far = NODES.filter((node) => isKnown(ctx, node) && distance(node, nodeOf(ctx, 'camp')) >= FAR);
		const haunted = far.filter((node) => placeAt(ctx, node)?.cursed);
		const node = anyOf(bot, game.fact('phase') !== 'day' && haunted.length > 0 ? haunted : far);
		if (node === undefined || !(yield* goTo(bot, node))) return false;
		for (let waits = 0; waits < 20; waits++) {
			if (hereView(ctx).creatures.some(({ dead }) => !dead)) return yield* fight(bot);
			yield 5;
		}
		// Nothing came, and it is a long way home.
		return level(bot, 'count.building.constructed.CAMPFIRE') > 0 || (yield* putUp(bot, 'CAMPFIRE'));
	},

	*bridge(bot: Bot): Plan {
		const { ctx } = bot.game;
		const bank = anyOf(
			bot,
			NODES.filter((node) => isKnown(ctx, node) && terrainIdAt(ctx, node) === 'shore')
		);
		const begun = ctx.world.buildings.find(({ type }) => type === 'BRIDGE')?.node ?? bank;
		if (begun === undefined || bot.game.fact('built.BRIDGE')) return false;
		return (yield* goTo(bot, begun)) && (yield* putUp(bot, 'BRIDGE'));
	},

	/** Starts a job, a nap or a tale, and changes its mind. */
	*dither(bot: Bot): Plan {
		const { game, random } = bot;
		const storylet = anyOf(bot, tales(game.ctx))?.storylet;
		if (game.fact('phase') === 'day' || game.fact('place') !== 'camp') {
			yield {
				hastily: random.chance(0.5) ? [{ do: 'search' }, { do: 'stop' }] : [{ do: 'sleep' }, { do: 'wake' }]
			};
			return true;
		}
		yield* lightFire(bot);
		yield { hastily: [{ do: 'tell_story', storylet }, { do: 'skip' }, { do: 'resume' }] };
		return true;
	},

	*strikeNote(bot: Bot): Plan {
		const command = anyOf(bot, waysToGive(bot.game.ctx, 'strike_note'));
		return command !== undefined && (yield* attempt(bot, command));
	}
};
