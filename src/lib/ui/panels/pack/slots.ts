import type { Slot } from '$lib/world/items/state';

export const SLOT_NAMES: Record<Slot, string> = {
	HELMET: 'head',
	CHEST: 'body',
	PANTS: 'legs',
	BOOTS: 'feet',
	GLOVES: 'hands',
	AMULET: 'neck',
	RING_LEFT: 'left finger',
	RING_RIGHT: 'right finger',
	BRACELET_LEFT: 'left wrist',
	BRACELET_RIGHT: 'right wrist',
	MAIN_HAND: 'main hand',
	OFF_HAND: 'other hand'
};
