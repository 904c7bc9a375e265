import { own } from '../../kernel/values';
import type { CharacterContext } from '../context';
import { tell } from './beings';
import { burn, LUNAR_FLAGS, setLunarBurn } from './burns';
import { changeHealth, setRegeneration } from './health';
import type { Being } from './state';
import { setStats } from './stats';

export function effectKey(being: Being, effect: string): string {
	return `${being.id}/${effect}`;
}

/** A second dose starts the time again; it does not double the effect. */
export function applyEffect(ctx: CharacterContext, being: Being, id: string): void {
	const effect = own(ctx.data.effects, id);
	if (!effect || being.dead) return;
	for (const other of effect.ends ?? []) endEffect(ctx, being, other);
	const timer = { key: effectKey(being, id), payload: { who: being.id, effect: id } };
	if (!(id in being.effects)) {
		being.effects[id] = ctx.clock.world;
		tell(ctx, being, { type: 'effect.started', effect: id });
		feelEffect(ctx, being, id);
		if (effect.pulse)
			ctx.timers.restart('effect.pulses', effect.pulse.every, { ...timer, every: effect.pulse.every });
	}
	ctx.timers.restart('effect.ends', effect.seconds, timer);
}

export function endEffect(ctx: CharacterContext, being: Being, id: string): void {
	if (!Object.hasOwn(being.effects, id)) return;
	delete being.effects[id];
	ctx.timers.cancel('effect.ends', effectKey(being, id));
	ctx.timers.cancel('effect.pulses', effectKey(being, id));
	feelEffect(ctx, being, id);
	tell(ctx, being, { type: 'effect.ended', effect: id });
}

/** Brings stats, regeneration and moon-burn into line with whether the effect is on. */
export function feelEffect(ctx: CharacterContext, being: Being, id: string): void {
	const effect = id in being.effects ? ctx.data.effects[id] : undefined;
	const source = `effects:${id}`;
	setStats(being, source, effect?.stats);
	setRegeneration(being, source, effect?.regeneration);
	setLunarBurn(ctx, being, source, effect?.moonstruck ? LUNAR_FLAGS.moonstruck : 0);
}

export function pulseEffect(ctx: CharacterContext, being: Being, id: string): void {
	const pulse = ctx.data.effects[id]?.pulse;
	if (pulse?.fire) burn(ctx, being, pulse.fire);
	if (pulse?.harm) changeHealth(ctx, being, -pulse.harm, id, { gradual: true, inward: true });
}
