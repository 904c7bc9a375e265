import type { CharacterContext } from '../context';
import { tell } from './beings';
import { changeHealth } from './health';
import type { Being } from './state';
import { statOf } from './stats';

type Fire = NonNullable<Being['fire']>;

/** The ways to be moon-burned. Two sources of the same flag burn no more than one. */
export const LUNAR_FLAGS = { moonlight: 1, moonstruck: 2 } as const;

/** One lick of flame. A fire is low in its harmless first second, unless it is instant, and in one who resists it. */
export function burn(ctx: CharacterContext, being: Being, amount: number, instant = false): number {
	const { delay, perSecond, gap, lowUnder } = ctx.data.character.fire;
	const now = ctx.clock.world;
	const scale = statOf(being, 'fire_damage');
	if (being.dead || ctx.absent || scale <= 0) return 0;
	if (!being.fire) tell(ctx, being, { type: 'fire_damage.started' });
	const fire: Fire = (being.fire ??= { since: now, window: now, taken: 0 });
	ctx.timers.restart('being.fireOut', gap, { key: being.id });
	const catching = !instant && now - fire.since <= delay;
	setIntensity(ctx, being, fire, !catching && scale >= lowUnder);
	if (catching) return 0;
	if (now - fire.window >= 1) Object.assign(fire, { window: now, taken: 0 });
	const taken = Math.min(amount, perSecond - fire.taken);
	fire.taken += taken;
	return changeHealth(ctx, being, -taken * scale, 'fire', { gradual: !instant });
}

function setIntensity(ctx: CharacterContext, being: Being, fire: Fire, full: boolean): void {
	if (full === Boolean(fire.full)) return;
	fire.full = full;
	tell(ctx, being, { type: 'fire_damage.changed', intensity: full ? 'full' : 'low' });
}

export function putOut(ctx: CharacterContext, being: Being): void {
	if (being.fire) tell(ctx, being, { type: 'fire_damage.stopped' });
	being.fire = null;
}

/** Flags of 0 remove the source. */
export function setLunarBurn(ctx: CharacterContext, being: Being, source: string, flags: number): void {
	if (flags) {
		if (!being.lunarBurn) tell(ctx, being, { type: 'lunar_burn.started' });
		(being.lunarBurn ??= { since: ctx.clock.world, sources: {} }).sources[source] = flags;
	} else if (being.lunarBurn) {
		delete being.lunarBurn.sources[source];
		if (Object.keys(being.lunarBurn.sources).length > 0) return;
		being.lunarBurn = null;
		tell(ctx, being, { type: 'lunar_burn.stopped' });
	}
}

/** Health lost each second, once the warning has had its time. */
export function lunarBurnRate(ctx: CharacterContext, { lunarBurn }: Being): number {
	const { delay, perFlag } = ctx.data.character.lunarBurn;
	if (!lunarBurn || ctx.clock.world - lunarBurn.since <= delay) return 0;
	const flags = Object.values(lunarBurn.sources).reduce((all, flag) => all | flag, 0);
	return perFlag * Object.values(LUNAR_FLAGS).filter((flag) => flags & flag).length;
}
