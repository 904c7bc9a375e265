import type { Slot } from '$lib/world/items/state';
import { msg } from '../../../kernel/wording';

export const SLOT_NAMES: Record<Slot, string> = {
	HELMET: msg('head'),
	CHEST: msg('body'),
	PANTS: msg('legs'),
	BOOTS: msg('feet'),
	GLOVES: msg('hands'),
	AMULET: msg('neck'),
	RING_LEFT: msg('left finger'),
	RING_RIGHT: msg('right finger'),
	BRACELET_LEFT: msg('left wrist'),
	BRACELET_RIGHT: msg('right wrist'),
	MAIN_HAND: msg('main hand'),
	OFF_HAND: msg('other hand')
};
