import { knownAbilities } from '../../character/abilities/abilities';
import { ATTRIBUTES } from '../../character/levels/state';
import { slotCount } from '../../character/vocation/perks';
import type { Command } from '../../kernel/commands';
import type { BuildingType } from '../../world/buildings/state';
import { adjacent } from '../../world/map/hex';
import { hereView } from '../../world/views/here';
import { buildingPlans, craftingView } from '../../world/views/making';
import { mapView } from '../../world/views/map';
import { packView } from '../../world/views/pack';
import { fight, forage, glean } from './needs';
import { craft, lighten, lightFire, obtainAll } from './obtain';
import { anyOf, attempt, goTo, level, repeat, type Bot, type Plan } from './plan';

/** Fetches what a building needs, and builds it here. */
export function* putUp(bot: Bot, type: BuildingType): Plan {
	const site = level(bot, 'node');
	const plan = buildingPlans(bot.game.ctx).find((plan) => plan.type === type);
	if (!plan) return false;
	yield* lighten(bot);
	yield* obtainAll(bot, Object.fromEntries(plan.toFinish.map(({ itemId, quantity }) => [itemId, quantity])));
	return (yield* goTo(bot, site)) && (yield* repeat(bot, { do: 'build', type, carryOn: true }, plan.steps));
}

/** What a bot can do with its hands and feet in its own time. */
export const work = {
	*chop(bot: Bot): Plan {
		yield* lighten(bot);
		if (level(bot, 'resource.WOOD') === 0) yield* goTo(bot, 'camp');
		return yield* repeat(
			bot,
			{ do: 'harvest', itemId: 'WOOD' },
			bot.random.integer(2, bot.temperament.stint)
		);
	},

	*gather(bot: Bot): Plan {
		if (level(bot, 'food') < 3) return yield* forage(bot);
		const itemId = anyOf(bot, hereView(bot.game.ctx).resources)?.itemId;
		const jobs = bot.random.integer(1, bot.temperament.stint / 2);
		return itemId !== undefined && (yield* repeat(bot, { do: 'harvest', itemId }, jobs));
	},

	/** Something new if it can, and mostly something whose materials are near. */
	*make(bot: Bot): Plan {
		const recipes = craftingView(bot.game.ctx).filter(({ hasRank, kind }) => hasRank && kind !== 'costume');
		const { recipeId } = bot.random.weighted(recipes, ({ recipeId, needs }) => {
			const near = needs.every(
				({ itemId, carried, quantity }) => carried >= quantity || level(bot, `resource.${itemId}`)
			);
			return (near ? 6 : 1) / (1 + 2 * level(bot, `count.crafted.${recipeId}`));
		});
		yield* lighten(bot);
		return yield* craft(bot, recipeId);
	},

	*build(bot: Bot): Plan {
		const { game, random } = bot;
		if (random.chance(0.8)) yield* goTo(bot, 'camp');
		const plans = buildingPlans(game.ctx).filter(
			({ finished, suits, type }) => !finished && suits && (!game.fact(`built.${type}`) || random.chance(0.1))
		);
		const plan =
			plans.find(({ stepsDone }) => stepsDone > 0) ?? (random.chance(0.5) ? plans[0] : anyOf(bot, plans));
		return plan !== undefined && (yield* putUp(bot, plan.type));
	},

	*explore(bot: Bot): Plan {
		const { game, random } = bot;
		const { nodes, here } = mapView(game.ctx);
		const places = nodes.filter(({ place }) => place !== 'wild' || random.chance(0.15));
		const goal = random.weighted(places, ({ visited }) => (visited ? 1 : 4));
		const moved =
			goal.nodeId === here
				? yield* attempt(bot, { do: 'move', nodeId: random.pick(adjacent(here)) })
				: yield* goTo(bot, goal.nodeId);
		if (!moved) return false;
		yield random.between(3, 25);
		if (random.chance(game.fact('secret_here') ? 0.7 : 0.1))
			yield* repeat(bot, { do: 'search' }, random.integer(1, 2));
		yield* glean(bot);
		if (random.chance(0.5)) yield* attempt(bot, { do: 'talk' });
		return yield* work.gather(bot);
	},

	hunt: fight,

	*tendFire(bot: Bot): Plan {
		if (!bot.game.fact('building_here.CAMPFIRE')) return false;
		return (yield* lightFire(bot)) && (yield* attempt(bot, { do: 'tend_fire' }));
	},

	train: (bot: Bot): Plan => repeat(bot, { do: 'train' }, bot.random.integer(2, 2 * bot.temperament.stint)),

	/** Tries on, takes off, tastes or reads something from the pack. */
	*rummage(bot: Bot): Plan {
		const { items } = packView(bot.game.ctx);
		const thing = anyOf(
			bot,
			items.filter(
				({ itemId, monster, kind, slots, use }) =>
					itemId !== 'AXE' &&
					!monster &&
					kind !== 'idol' &&
					(slots.length > 0 || (use && (kind !== 'food' || !level(bot, `count.ate.${itemId}`))))
			)
		);
		if (thing?.wornIn) return yield* attempt(bot, { do: 'unequip_slot', slot: thing.wornIn });
		if (thing?.use) return yield* attempt(bot, { do: 'consume', itemId: thing.id });
		const slot = thing?.slots[0];
		if (!thing || !slot) return false;
		return yield* attempt(bot, { do: 'equip_item', instanceId: thing.id, slot });
	},

	/** Spends points and makes the choices of a vocation, or else tries an ability. */
	*improve(bot: Bot): Plan {
		const { ctx } = bot.game;
		const { recommended, slots, offer } = ctx.character.vocation;
		const { attributes } = ctx.character;
		const points = level(bot, 'unspent_points');
		// As players do, it mostly adds to what it is best at.
		const best = ATTRIBUTES.toSorted((a, b) => attributes[b] - attributes[a]).slice(
			0,
			bot.random.chance(0.5) ? 1 : undefined
		);
		const slotIndex = [...Array(slotCount(ctx)).keys()].find((index) => !slots[index]);
		const perks = Object.entries(ctx.data.perks).map(([perkId, { skill, rank }]): Command => ({
			do: 'select_perk',
			skillId: skill,
			milestone: rank,
			perkId
		}));
		const choices: Command[][] = [
			points ? best.map((name) => ({ do: 'allocate_points', deltas: { [name.toUpperCase()]: points } })) : [],
			slotIndex === undefined
				? []
				: recommended.map((skillId) => ({ do: 'equip_skill', skillId, slotIndex })),
			perks,
			offer.flatMap((classId) =>
				(['select_class', 'select_evolution'] as const).map((name) => ({ do: name, classId }))
			),
			knownAbilities(ctx).map((abilityId) => ({
				do: 'use_ability',
				abilityId,
				targetAgentId: hereView(ctx).creatures[0]?.id
			}))
		];
		let improved = false;
		for (const commands of choices) {
			const command = anyOf(
				bot,
				commands.filter((command) => !bot.game.whyNot(command))
			);
			if (command) improved = yield* attempt(bot, command);
		}
		return improved;
	},

	settle: (bot: Bot): Plan => attempt(bot, { do: 'set_safe_node' })
};
