import * as v from 'valibot';
import type { RecipeView } from '../../../lib/world/views/making';
import type { CarriedView, PackView } from '../../../lib/world/views/pack';
import type { ThingView } from '../../../lib/world/views/things';
import { grouped, type Summary } from './summary';

function counts(things: ThingView[]): Record<string, number> {
	return grouped(
		things,
		({ itemId }) => itemId,
		(same) => same.reduce((sum, { quantity }) => sum + quantity, 0)
	);
}

export const recipes: Summary<RecipeView[]> = {
	about:
		'The recipes that are known and within the woodcutter’s skill: what each needs, by the building it is made at, and those whose materials are carried.',
	brief: (all) => ({
		madeAt: grouped(
			all,
			({ station }) => station?.type ?? 'anywhere',
			(group) => Object.fromEntries(group.map(({ recipeId, needs }) => [recipeId, counts(needs)]))
		),
		hasMaterials: all.filter(({ hasMaterials }) => hasMaterials).map(({ recipeId }) => recipeId)
	}),
	one: {
		argument: 'recipeId',
		schema: v.string(),
		note: 'Asks for this one recipe in detail.',
		find: (all, id) => all.find(({ recipeId }) => recipeId === id)
	}
};

const tenths = (amount: number): number => Math.round(amount * 10) / 10;

function useOf({ use, hunger, monster }: CarriedView): string {
	return [use, hunger && `hunger ${tenths(hunger)}`, monster && 'monster food'].filter(Boolean).join(', ');
}

export const loadout: Summary<PackView> = {
	about:
		'Counts by item id of what is carried, on the ground and in the chest here; what is worn, what else fits each slot, and what `consume` can use.',
	brief({ weight, capacity, items, groundItems, chest }) {
		const worn = items.filter(({ wornIn }) => wornIn);
		const spare = items.filter(({ slots, wornIn }) => slots.length && !wornIn);
		return {
			weight: tenths(weight),
			capacity: tenths(capacity),
			carried: counts(items),
			worn: Object.fromEntries(worn.map(({ wornIn, itemId }) => [wornIn, itemId])),
			fits: grouped(
				spare,
				({ slots }) => slots.join(' or '),
				(group) => Object.keys(counts(group))
			),
			uses: Object.fromEntries(items.filter(({ use }) => use).map((item) => [item.itemId, useOf(item)])),
			ground: counts(groundItems),
			chest: chest && { ...chest, weight: tenths(chest.weight), items: counts(chest.items) }
		};
	},
	one: {
		argument: 'itemId',
		schema: v.string(),
		note: 'Asks for this one item in detail, with the gear id and rarity of each piece.',
		find({ items, groundItems, chest }, wanted) {
			const only = (things: ThingView[] = []): ThingView[] =>
				things.filter(({ id, itemId }) => id === wanted || itemId === wanted);
			const found = { carried: only(items), ground: only(groundItems), chest: only(chest?.items) };
			return Object.values(found).flat().length ? found : undefined;
		}
	}
};
