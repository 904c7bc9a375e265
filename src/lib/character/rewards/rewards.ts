import { own, setOwn } from '../../kernel/values';
import type { CharacterContext } from '../context';
import { awardXp } from '../levels/levels';
import { changeGauge } from '../meters/gauges';
import { practise } from '../skills/skills';
import type { RewardKind } from './state';

export function isPaused({ clock }: CharacterContext): boolean {
	return clock.holds.includes('pause') || clock.holds.includes('unspawned');
}

/** How many times a thing counts as having been done lately. */
export function repeatsOf({ character, data }: CharacterContext, kind: RewardKind, thing: string): number {
	const { clock, repeats } = character.rewards;
	const { repeat } = data.character.rewards.kinds[kind];
	const last = own(repeats, `${kind}.${thing}`);
	return repeat && last ? last.count * 0.5 ** ((clock - last.at) / repeat.halfLife) : 0;
}

/** The share of its reward that a thing would pay now, for having been done before. */
export function freshness(ctx: CharacterContext, kind: RewardKind, thing: string): number {
	const { repeat } = ctx.data.character.rewards.kinds[kind];
	return repeat ? Math.max(repeat.least, repeat.keeps ** repeatsOf(ctx, kind, thing)) : 1;
}

/** Counted from the last of its kind and not from its own start, so that a quick reader loses nothing. */
function takeTime({ character: { rewards }, data }: CharacterContext, kind: RewardKind): number {
	const { seconds } = data.character.rewards.kinds[kind];
	if (seconds === 0) return 1;
	const since = rewards.clock - (rewards.paidAt[kind] ?? -Infinity);
	rewards.paidAt[kind] = rewards.clock;
	return Math.min(1, since / seconds);
}

function takeFreshness(ctx: CharacterContext, kind: RewardKind, thing: string): number {
	const { kinds, staleUnder } = ctx.data.character.rewards;
	const { clock, repeats } = ctx.character.rewards;
	if (!kinds[kind].repeat) return 1;
	const [count, share] = [repeatsOf(ctx, kind, thing), freshness(ctx, kind, thing)];
	setOwn(repeats, `${kind}.${thing}`, { count: count + 1, at: clock });
	if (share < staleUnder) ctx.emit({ type: 'reward.stale', kind });
	return share;
}

/** What one point of an award is worth at this level. */
export function levelFactor({ character, data }: CharacterContext): number {
	return 1 + character.level * data.character.rewards.perLevel;
}

/** Turns what is owed into experience, as far as there is room. */
export function sinkIn(ctx: CharacterContext): void {
	const { rewards } = ctx.character;
	const paid = Math.min(rewards.owed, ctx.data.character.rewards.sinking.atOnce - rewards.taken);
	if (paid <= 0) return;
	rewards.owed -= paid;
	rewards.taken += paid;
	awardXp(ctx, paid * levelFactor(ctx));
}

/** The one way that a deed pays. Returns the share that it was worth, for a caller with more to give. */
export function earn(
	ctx: CharacterContext,
	kind: RewardKind,
	thing = '',
	xp = ctx.data.character.rewards.kinds[kind].xp
): number {
	if (isPaused(ctx)) return 0;
	const { rewards } = ctx.character;
	const { kinds, sinking } = ctx.data.character.rewards;
	const { stress, teaches, repeat } = kinds[kind];
	const share = takeFreshness(ctx, kind, thing) * takeTime(ctx, kind);
	// What can be had only once is never lost for want of room.
	const room = repeat ? Math.max(0, sinking.mostOwed - rewards.owed) : Infinity;
	rewards.owed += Math.min(room, xp * share);
	if (stress) changeGauge(ctx, 'stress', stress * share);
	if (teaches && share > 0) practise(ctx, teaches.skill, undefined, teaches.uses * share);
	sinkIn(ctx);
	return share;
}
