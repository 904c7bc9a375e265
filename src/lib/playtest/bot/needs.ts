import { hint } from '../../daily/hint';
import { hereView } from '../../world/views/here';
import { packView } from '../../world/views/pack';
import { faceFoe, runErrand } from './daring';
import { obtain } from './obtain';
import { anyOf, attempt, goTo, level, repeat, type Bot, type Plan } from './plan';
import { asksSomething, pursue } from './story-goals';

export interface Need {
	/** It is pressing enough to stop a job or a tale for. */
	sudden?: true;
	/** A bot can forget it for a while. */
	bodily?: true;
	felt(bot: Bot): unknown;
	meet(bot: Bot): Plan;
}

const human = ({ game }: Bot): boolean => game.fact('form') === 'human';

/** What a bot sees to before anything else, most pressing first. */
export const NEEDS: Need[] = [
	{ felt: ({ game }) => game.fact('dead'), meet: haunt },
	{ sudden: true, felt: ({ game }) => game.fact('in_encounter'), meet: faceFoe },
	{ sudden: true, felt: ({ game }) => game.fact('in_danger'), meet: fight },
	{
		felt: (bot) => bot.game.fact('moon_burned') && bot.temperament.fleesAt > 0,
		meet: (bot) => goTo(bot, 'camp')
	},
	{ felt: (bot) => !human(bot), meet: runWild },
	// Scenes and conversations can follow one another for longer than a starving woodcutter has.
	{
		sudden: true,
		felt: (bot) => bot.game.fact('starving') && level(bot, 'health_pct') < bot.temperament.fleesAt * 1.5,
		meet: eat
	},
	{ bodily: true, felt: (bot) => level(bot, 'hunger_pct') <= bot.temperament.eatsAt, meet: eat },
	{ bodily: true, felt: (bot) => level(bot, 'thirst') >= bot.temperament.bears, meet: drink },
	{
		bodily: true,
		felt: (bot) => level(bot, 'exhaustion') >= bot.temperament.bears + 10,
		meet: (bot) => attempt(bot, { do: 'sleep' })
	},
	{
		bodily: true,
		felt: (bot) => level(bot, 'stress') >= bot.temperament.bears + 15,
		meet: (bot) => attempt(bot, { do: 'rest' })
	},
	{
		bodily: true,
		felt: (bot) => level(bot, 'parts_lost') > 0 && bot.game.fact('phase') !== 'day',
		meet: (bot) => attempt(bot, { do: 'sleep' })
	},
	{
		bodily: true,
		felt: (bot) => bot.game.fact('bleeding') && level(bot, 'has.BANDAGE'),
		meet: (bot) => attempt(bot, { do: 'consume', itemId: 'BANDAGE' })
	}
];

function* haunt(bot: Bot): Plan {
	yield bot.random.between(5, 15);
	if (bot.random.chance(0.5)) {
		yield* attempt(bot, { do: 'talk' });
		yield bot.random.between(20, 150);
	}
	return yield* attempt(bot, { do: 'respawn' });
}

/** Strikes at whatever is here until it is dead or gone, or it is time to run. Then takes what it left. */
export function* fight(bot: Bot): Plan {
	const { game, temperament } = bot;
	const foe = (): string | undefined => hereView(game.ctx).creatures.find(({ dead }) => !dead)?.id;
	if (!foe()) return false;
	const timid = game.fact('in_danger') && temperament.fleesAt > 0 && bot.random.chance(0.3);
	if (timid && bot.random.chance(0.5) && (yield* lieLow(bot))) return true;
	// A bot that never runs will still try a hiding place, wherever it is.
	if (temperament.fleesAt === 0 && bot.random.chance(0.3) && (yield* lieLow(bot))) return true;
	for (let blows = 0, targetAgentId; blows < 40 && !game.fact('dead') && (targetAgentId = foe()); blows++) {
		const daunted = timid || level(bot, 'health_pct') < temperament.fleesAt;
		// One who is sure of winning stops after a blow, to see what the creature will do about it.
		const curious = temperament.fleesAt === 0 && blows === 0;
		if (daunted || !(yield* attempt(bot, { do: 'attack', targetAgentId, carryOn: !curious })))
			return yield* attempt(bot, { do: 'flee' });
		if (curious && foe()) yield bot.random.between(5, 25);
	}
	return yield* glean(bot);
}

function* lieLow(bot: Bot): Plan {
	if (!(yield* attempt(bot, { do: 'hide' }))) return false;
	while (bot.game.fact('effect.hidden')) yield 1;
	return !bot.game.fact('in_danger');
}

/** Picks up what lies here, but for the piles that were put down to lighten the pack. */
export function* glean(bot: Bot): Plan {
	const things = hereView(bot.game.ctx).groundItems.filter(
		({ story, weight, quantity }) => !story && weight * quantity < 2.5
	);
	for (const { id } of things) yield* attempt(bot, { do: 'pickup', dropId: id });
	return true;
}

/** A beast does what the hint asks, or what it loves for a while, and then waits to be itself again. */
function* runWild(bot: Bot): Plan {
	const { game, random } = bot;
	const showing = hint(game.ctx);
	if (showing && asksSomething(bot, showing)) {
		yield random.between(2, 5);
		if (yield* pursue(bot, showing)) return true;
	}
	if (yield* runErrand(bot)) return true;
	yield random.between(3, 8);
	if (random.chance(0.4)) yield* attempt(bot, { do: 'talk' });
	if (random.chance(0.35)) yield random.between(10, 30);
	else if (game.fact('form') === 'beaver')
		yield* repeat(bot, { do: 'harvest', itemId: 'WOOD' }, random.integer(2, 7));
	else if (game.fact('form') === 'goose' || !(yield* fight(bot))) {
		yield* goTo(bot, random.pick(Object.keys(game.ctx.data.places)));
	}
	return true;
}

function* eat(bot: Bot): Plan {
	const { game, temperament } = bot;
	const full = bot.random.between(60, 95);
	for (let bites = 0; bites < 12 && level(bot, 'hunger_pct') < full; bites++) {
		const food = packView(game.ctx).items.filter(
			({ hunger, monster }) => hunger > 5 && (!monster || temperament.eatsMonsters)
		);
		const meal = food.find(({ kind }) => kind === 'meal') ?? anyOf(bot, food);
		const eaten = meal ? yield* attempt(bot, { do: 'consume', itemId: meal.id }) : yield* forage(bot);
		if (!eaten) return bites > 0;
	}
	return true;
}

export function* forage(bot: Bot): Plan {
	const foods = ['APPLE', 'MUSHROOM', 'BERRY'];
	const food = foods.find((item) => level(bot, `resource.${item}`) > 0) ?? 'BERRY';
	const before = level(bot, 'food');
	yield* obtain(bot, food, level(bot, `has.${food}`) + bot.random.integer(3, 6));
	return level(bot, 'food') > before;
}

function* drink(bot: Bot): Plan {
	if (!bot.game.fact('water_here') && (yield* attempt(bot, { do: 'consume', itemId: 'WATERSKIN' })))
		return true;
	if (!bot.game.fact('water_here')) yield* goTo(bot, 'camp');
	return yield* repeat(bot, { do: 'drink' }, Math.ceil(level(bot, 'thirst') / 30));
}
