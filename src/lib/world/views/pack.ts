import { buildingAt } from '../buildings/buildings';
import type { WorldContext } from '../context';
import { contentsOf, findGear, itemData, weightOf } from '../items/bag';
import { isFood, useOf } from '../items/consume';
import { capacity, load } from '../items/pack';
import { SLOTS, type Slot } from '../items/state';
import { groundAt } from '../items/stores';
import { isTwoHanded, slotOf, wornIn } from '../items/worn';
import { bagView, type ThingView } from './things';

export interface CarriedView extends ThingView {
	/** What `consume` would be called, or null if it cannot be consumed. */
	use: 'eat' | 'drink' | 'apply' | 'bite' | 'read' | null;
	/** The hunger that it stills. */
	hunger: number;
	monster: boolean;
	/** Where it can be worn, and where it is. */
	slots: Slot[];
	wornIn: Slot | null;
}

export interface PackView {
	/** In kg. Over capacity, walking is slow. */
	weight: number;
	capacity: number;
	items: CarriedView[];
	slots: { slot: Slot; item: CarriedView | null; locked: boolean }[];
	groundItems: ThingView[];
	/** The finished chest here. */
	chest: { id: string; items: ThingView[]; weight: number; capacity: number } | null;
}

function verbFor(ctx: WorldContext, item: string): CarriedView['use'] {
	const data = itemData(ctx, item);
	const use = useOf(ctx, item);
	if (!use) return null;
	if (use.idol) return 'bite';
	if (data.teaches) return 'read';
	if (isFood(data) || use.beaverness) return 'eat';
	return (use.thirst ?? 0) < 0 ? 'drink' : 'apply';
}

function carriedView(ctx: WorldContext, thing: ThingView): CarriedView {
	const { use, gear } = itemData(ctx, thing.itemId);
	const piece = findGear(ctx.world.pack, thing.id);
	return {
		...thing,
		use: verbFor(ctx, thing.itemId),
		hunger: use?.hunger ?? 0,
		monster: use?.monster ?? false,
		slots: gear?.slots ?? [],
		wornIn: (piece && slotOf(ctx, piece)) ?? null
	};
}

export function packView(ctx: WorldContext): PackView {
	const { node, pack } = ctx.world;
	const items = bagView(ctx, pack).map((thing) => carriedView(ctx, thing));
	const chest = buildingAt(ctx, 'STORAGE_CHEST', node);
	return {
		weight: load(ctx),
		capacity: capacity(ctx),
		items,
		slots: SLOTS.map((slot) => ({
			slot,
			item: items.find((item) => item.wornIn === slot) ?? null,
			locked: slot === 'OFF_HAND' && isTwoHanded(ctx, wornIn(ctx, 'MAIN_HAND'))
		})),
		groundItems: bagView(ctx, groundAt(ctx, node)),
		chest: chest?.bag
			? {
					id: chest.id,
					items: bagView(ctx, chest.bag),
					weight: weightOf(ctx, contentsOf(chest.bag)),
					capacity: ctx.data.valley.carrying.chest
				}
			: null
	};
}
