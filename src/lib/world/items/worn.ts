import { setStats } from '../../character';
import { isFactor, type Stat, type StatBlock } from '../../character/being/stats';
import type { WorldContext } from '../context';
import { findGear, itemData } from './bag';
import { AXE } from './data';
import { RARITIES, SLOTS, type Gear, type Slot } from './state';

export function wornIn({ world }: WorldContext, slot: Slot): Gear | undefined {
	const id = world.worn[slot];
	return id === undefined ? undefined : findGear(world.pack, id);
}

export function slotOf({ world }: WorldContext, gear: Gear): Slot | undefined {
	return SLOTS.find((slot) => world.worn[slot] === gear.id);
}

/** A beast keeps the woodcutter's things, but has no use of them. */
export function gearInUse(ctx: WorldContext): Gear[] {
	return ctx.character.form === 'human' ? SLOTS.flatMap((slot) => wornIn(ctx, slot) ?? []) : [];
}

export function carriesLight(ctx: WorldContext): boolean {
	return gearInUse(ctx).some(({ item }) => itemData(ctx, item).gear?.light);
}

export function isTwoHanded(ctx: WorldContext, gear: Gear | undefined): boolean {
	return gear !== undefined && itemData(ctx, gear.item).gear?.twoHanded === true;
}

/** What rarity multiplies a piece's damage and benefits by. */
export function strengthOf(ctx: WorldContext, { rarity }: Gear): number {
	return 1 + RARITIES.indexOf(rarity) * ctx.data.valley.craft.strengthPerTier;
}

export function statsOf(ctx: WorldContext, gear: Gear): [Stat, number][] {
	const stats = Object.entries(itemData(ctx, gear.item).gear?.stats ?? {}) as [Stat, number][];
	const strength = strengthOf(ctx, gear);
	return stats.map(([name, value]) => [name, isFactor(name) ? 1 + (value - 1) * strength : value * strength]);
}

/** Empties the slots of gear that has left the pack, and works out what the rest gives. */
export function refreshWorn(ctx: WorldContext): void {
	for (const slot of SLOTS) if (!wornIn(ctx, slot)) delete ctx.world.worn[slot];
	const total: StatBlock = {};
	for (const [name, value] of gearInUse(ctx).flatMap((gear) => statsOf(ctx, gear))) {
		total[name] = isFactor(name) ? (total[name] ?? 1) * value : (total[name] ?? 0) + value;
	}
	setStats(ctx.character.self, 'gear', total);
}

export function takeOff(ctx: WorldContext, slot: Slot): void {
	const gear = wornIn(ctx, slot);
	if (!gear) return;
	delete ctx.world.worn[slot];
	refreshWorn(ctx);
	ctx.emit({ type: 'unequipped', item: gear.item, slot });
	if (gear.item === AXE) ctx.emit({ type: 'axe.packed' });
}

/** Whatever is in the way goes back in the pack. */
export function wear(ctx: WorldContext, gear: Gear, slot: Slot): void {
	const from = slotOf(ctx, gear);
	if (from) delete ctx.world.worn[from];
	takeOff(ctx, slot);
	if (isTwoHanded(ctx, gear)) takeOff(ctx, 'OFF_HAND');
	ctx.world.worn[slot] = gear.id;
	refreshWorn(ctx);
	ctx.emit({ type: 'equipped', item: gear.item, slot });
	if (gear.item === AXE) ctx.emit({ type: 'axe.drawn' });
}
