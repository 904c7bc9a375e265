import type { Game } from '../../game/game';
import { contentsOf } from '../../world/items/bag';
import { isFood } from '../../world/items/consume';
import { groundAt } from '../../world/items/stores';
import { stocksAt } from '../../world/work/resources';
import type { Action } from './action';
import { wantedItems } from './wanted';

const TEMPTATION = 'MONSTER_MEAT';
const LONGEST_NAME = 12;

function harvest(game: Game, itemId: string): Pick<Action, 'command' | 'tally' | 'working'> {
	const { job } = game.ctx.world;
	return {
		command: { do: 'harvest', itemId },
		tally: game.fact(`has.${itemId}`),
		working: job?.target === itemId
	};
}

export function chop(game: Game): Action {
	const label = game.fact('form') === 'beaver' ? 'Gnaw' : 'Chop';
	return { id: 'chop', label, icon: 'axe', key: 'C', home: 0, ...harvest(game, 'WOOD') };
}

/** One thing to gather here: what the story wants, or else the best food. The Look panel has the rest. */
export function gather(game: Game, wanted = wantedItems(game)): Action | undefined {
	const { data, world } = game.ctx;
	const worth = (item: string): number =>
		wanted.includes(item) ? Number.MAX_VALUE : (data.items[item]?.use?.hunger ?? 0);
	const [item] = Object.keys(stocksAt(game.ctx, world.node))
		.filter((item) => item !== 'WOOD')
		.sort((a, b) => worth(b) - worth(a));
	const label = item && data.resources[item]?.label;
	if (!label) return undefined;
	const icon = item === 'BERRY' ? 'berries' : 'basket';
	return { id: 'gather', label, icon, key: 'G', home: 2, ...harvest(game, item) };
}

/** The plainest food that is a real bite, so that cooked meals are kept and nothing risky is eaten unawares. */
export function eat(game: Game): Action | undefined {
	const { items } = game.ctx.data;
	const foods = Object.entries(items)
		.filter(([id, item]) => id !== TEMPTATION && isFood(item) && game.fact(`has.${id}`))
		.map(([id, { plural, use }]) => ({ id, plural, rank: foodRank(use) }))
		.sort((a, b) => a.rank - b.rank);
	const [food] = foods;
	if (!food && !game.fact('count.ate')) return undefined;
	return {
		id: 'eat',
		label: food ? `Eat ${food.plural}` : 'Eat',
		icon: 'bowl',
		key: 'E',
		home: 3,
		command: { do: 'consume', itemId: food?.id ?? 'BERRY' },
		spare: !food,
		tally: food && game.fact(`has.${food.id}`),
		call: food && game.fact('hunger_pct') <= 25 ? 'You are very hungry.' : undefined
	};
}

function foodRank({ hunger = 0, stress = 0 }: { hunger?: number; stress?: number } = {}): number {
	return hunger + (hunger < 5 || stress > 0 ? 1000 : 0);
}

/** It has a button of its own, so that nobody eats it by tapping Eat once too often. */
export function temptation(game: Game): Action | undefined {
	const tally = game.fact(`has.${TEMPTATION}`);
	if (!tally) return undefined;
	const label = `Eat ${game.ctx.data.items[TEMPTATION]?.name}`;
	return { id: 'temptation', label, icon: 'meat', tally, command: { do: 'consume', itemId: TEMPTATION } };
}

/** Maud first; then what the story wants or the one thing lying here, or the Look panel to choose among several. */
export function pickUp(game: Game, wanted = wantedItems(game)): Action | undefined {
	const { data, world } = game.ctx;
	const lying = Object.keys(contentsOf(groundAt(game.ctx, world.node)));
	const button = { id: 'pickup', icon: 'lift', key: 'U' } as const;
	if (lying.includes('AXE'))
		return { ...button, label: 'Pick up Maud', command: { do: 'pickup', dropId: 'AXE' } };
	const sought = wanted.find((item) => lying.includes(item));
	const dropId = sought ?? lying[0];
	if (!dropId) return undefined;
	if (!sought && lying.length > 1) return { ...button, label: 'Pick up', panel: 'look' };
	const call = sought && 'You are looking for this.';
	const name = data.items[dropId]?.name ?? '';
	// A third line would make the button taller, and move every other.
	const label = `Take ${name.length > LONGEST_NAME ? name.split(' ').at(-1) : name}`;
	return { ...button, label, command: { do: 'pickup', dropId }, call };
}
