import { plainestFood } from '../../game/advice/supplies';
import type { Game } from '../../game/game';
import { msg } from '../../kernel/wording';
import { t } from '../../language';
import { contentsOf } from '../../world/items/bag';
import { groundAt } from '../../world/items/stores';
import { resourcesView } from '../../world/views/here';
import type { PropName } from '../../art/scenery/foreground';
import type { Action } from './action';
import { axeName } from './axe-name';

const TEMPTATION = 'MONSTER_MEAT';
/** What a resource grows in or is dug from, by the work that gets it. */
const BEDS: Record<string, PropName> = { dig: 'diggings', mine: 'boulder', fish: 'pool', trap: 'burrow' };

/** What is printed under a patch, where its label is more than a word. */
// prettier-ignore
const CAPTIONS: Record<string, string> = {
	BERRY: msg('berries'), APPLE: msg('apples'), HERB: msg('herbs'), MUSHROOM: msg('mushrooms'), FIBER: msg('flax'),
	HIDE: msg('snares'), CLAY: msg('clay'), PEAT: msg('peat'), SAND: msg('sand'), SALT: msg('salt'), STONE: msg('stone'),
	ORE: msg('ore'), COAL: msg('coal'), GEM: msg('gem')
};

function harvest(game: Game, itemId: string): Pick<Action, 'command' | 'working'> {
	return {
		command: { do: 'harvest', itemId },
		working: game.ctx.world.job?.target === itemId
	};
}

export function chop(game: Game): Action {
	const label = game.fact('form') === 'beaver' ? t('Gnaw') : t('Chop');
	const wooded = resourcesView(game.ctx, game.ctx.world.node).some(({ itemId }) => itemId === 'WOOD');
	const tree = { on: 'tree', spot: 'second patch', prop: 'sapling' } as const;
	return { id: 'chop', label, icon: 'axe', key: 'C', ...(wooded && tree), ...harvest(game, 'WOOD') };
}

/** All that can be gathered here. The best food has one patch in the picture, and what is wanted the other. */
export function gather(game: Game, wanted: string[]): Action[] {
	const { data, world } = game.ctx;
	const worth = (item: string): number => data.items[item]?.use?.hunger ?? 0;
	const resources = resourcesView(game.ctx, world.node)
		.filter(({ itemId }) => itemId !== 'WOOD')
		.sort((a, b) => worth(b.itemId) - worth(a.itemId));
	const [first, ...others] = resources;
	const second =
		others.find(({ itemId }) => wanted.includes(itemId) || itemId === world.job?.target) ?? others[0];
	return resources.map((resource): Action => {
		const { itemId, label, action } = resource;
		return {
			id: `gather.${itemId}`,
			label,
			caption: CAPTIONS[itemId] ?? label,
			icon: itemId === 'BERRY' ? 'berries' : 'basket',
			...(itemId === 'BERRY' ? { prop: 'bush' } : { prop: BEDS[action] ?? 'tuft', item: itemId }),
			...(resource === first && { spot: 'first patch', key: 'G' }),
			...(resource === second && { spot: 'second patch' }),
			...harvest(game, itemId)
		};
	});
}

export function eat(game: Game): Action | undefined {
	const item = plainestFood(game.ctx);
	if (!item) return undefined;
	return {
		id: 'eat',
		label: t('Eat {items}', { items: game.ctx.data.items[item]?.plural }),
		caption: t('Eat'),
		icon: 'bowl',
		key: 'E',
		spot: 'meal',
		prop: 'bowl',
		item,
		command: { do: 'consume', itemId: item },
		tally: game.fact(`has.${item}`)
	};
}

/** Each portion is a new button, in a corner that nothing else uses, so that none is eaten by a stray tap. */
export function temptation(game: Game): Action | undefined {
	const tally = game.fact(`has.${TEMPTATION}`);
	if (!tally) return undefined;
	const name = game.ctx.data.items[TEMPTATION]?.name ?? '';
	return {
		id: `temptation.${tally}`,
		label: t('Eat {item}', { item: name }),
		caption: t('meat'),
		icon: 'meat',
		spot: 'temptation',
		item: TEMPTATION,
		tally,
		command: { do: 'consume', itemId: TEMPTATION }
	};
}

/** What the story wants, then Maud or the one thing lying here, or the Look panel to choose among several. */
export function pickUp(game: Game, wanted: string[]): Action | undefined {
	const { data, world } = game.ctx;
	const lying = Object.keys(contentsOf(groundAt(game.ctx, world.node)));
	const sought = [...wanted, 'AXE'].find((item) => lying.includes(item));
	const item = sought ?? lying[0];
	if (!item) return undefined;
	const button = { icon: 'lift', key: 'U', spot: 'ground', item } as const;
	if (!sought && lying.length > 1)
		return { ...button, id: 'heap', label: t('Pick up'), tally: lying.length, panel: 'look' };
	const [caption, label] =
		item === 'AXE'
			? [t('Pick up'), t('Pick up {name}', { name: axeName(game) })]
			: [t('Take'), t('Take {item}', { item: data.items[item]?.name })];
	const command = { do: 'pickup', dropId: item } as const;
	return { ...button, id: `pickup.${item}`, label, caption, command };
}
