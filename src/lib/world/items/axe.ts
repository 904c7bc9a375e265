import type { Facts } from '../../kernel/facts';
import type { System } from '../../kernel/system';
import { isSheltered } from '../buildings/buildings';
import type { WorldContext } from '../context';
import { findGear, itemData } from './bag';
import { AXE } from './data';
import type { Gear } from './state';
import { storeOf } from './stores';
import { gearInUse, refreshWorn, takeOff, wornIn } from './worn';

const AXE_PLACES = ['hand', 'pack', 'chest', 'ground', 'beast'] as const;
export type AxePlace = (typeof AXE_PLACES)[number];

export function axePlace(ctx: WorldContext): AxePlace {
	const kind = storeOf(ctx, AXE)?.kind ?? 'pack';
	if (kind !== 'pack') return kind;
	if (ctx.character.form !== 'human') return 'beast';
	return wornIn(ctx, 'MAIN_HAND')?.item === AXE ? 'hand' : 'pack';
}

function isNear(ctx: WorldContext): boolean {
	return storeOf(ctx, AXE)?.node === ctx.world.node;
}

/** The axe in the main hand if there is one, else Maud, else any other that is carried. */
export function choppingAxe(ctx: WorldContext): Gear | undefined {
	const { pack } = ctx.world;
	const choices = [wornIn(ctx, 'MAIN_HAND'), findGear(pack, AXE), ...gearInUse(ctx), ...pack.gear];
	return choices.find((gear) => gear && itemData(ctx, gear.item).gear?.axe);
}

/** Into the hand without remark: it is part of being picked up, or of changing back. */
export function takeAxeInHand(ctx: WorldContext): void {
	const axe = findGear(ctx.world.pack, AXE);
	if (!axe || wornIn(ctx, 'MAIN_HAND') === axe) return;
	takeOff(ctx, 'MAIN_HAND');
	ctx.world.worn.MAIN_HAND = axe.id;
	refreshWorn(ctx);
}

/** She has come from the ground or a chest. */
export function recoverAxe(ctx: WorldContext): void {
	ctx.world.axe.leftAt = null;
	if (!wornIn(ctx, 'MAIN_HAND')) takeAxeInHand(ctx);
	ctx.emit({ type: 'axe.picked_up' });
}

/** Called as a step begins, while she can still be heard. */
export function leaveAxe(ctx: WorldContext): void {
	const store = storeOf(ctx, AXE);
	if (!store || store.kind === 'pack' || store.node !== ctx.world.node) return;
	ctx.emit({ type: 'axe.left' });
}

function noticeDistance(ctx: WorldContext): void {
	const { axe } = ctx.world;
	if (!isNear(ctx)) axe.leftAt ??= ctx.clock.world;
	else if (axe.leftAt !== null) {
		ctx.emit({ type: 'axe.rejoined', seconds: ctx.clock.world - axe.leftAt });
		axe.leftAt = null;
	}
}

/** Rain during an absence is nobody's fault. */
function noticeRain(ctx: WorldContext): void {
	const { world } = ctx;
	if (!world.raining || world.axe.wet || ctx.absent) return;
	const store = storeOf(ctx, AXE);
	if (store?.kind !== 'ground' || isSheltered(ctx, store.node)) return;
	world.axe.wet = true;
	ctx.emit({ type: 'axe.rained_on' });
}

export const axeSystem: System<WorldContext> = {
	on: {
		moved: noticeDistance,
		'rain.started': noticeRain,
		'axe.dropped': noticeRain,
		'rain.stopped'({ world }) {
			world.axe.wet = false;
		},
		'form.changed'(ctx, { to }) {
			if (to === 'human') takeAxeInHand(ctx);
		}
	}
};

export const axeFacts = {
	axe: { about: 'Where Maud is.', kind: AXE_PLACES, read: axePlace },
	axe_near: { about: 'Maud is in the same place as the woodcutter.', kind: 'boolean', read: isNear },
	axe_held: {
		about: 'Maud is in the hand or the pack.',
		kind: 'boolean',
		read: (ctx) => ['hand', 'pack'].includes(axePlace(ctx))
	}
} as const satisfies Facts<WorldContext>;
