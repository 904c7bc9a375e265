import { applyEffect, beingOf, chanceOf, isConscious, setState, stat, statOf, strike } from '../../character';
import { isFireLit, stands } from '../buildings/buildings';
import type { WorldContext } from '../context';
import { adjacent, distance } from '../map/hex';
import { placeAt } from '../map/nodes';
import { isLabouring, stopJob } from '../work/jobs';
import { admitsCreatures, calm, dismiss, identify, kindOf } from './creatures';
import type { CreatureData } from './data';
import { chanceOfBeingMissed, dropStance, holds, isHiding } from './defence';
import type { Creature } from './state';

type Attack = NonNullable<CreatureData['attack']>;

export function wantsToFight(ctx: WorldContext, creature: Creature): boolean {
	const { node } = ctx.world;
	const { self } = ctx.character;
	if (self.dead || !isConscious(self)) return false;
	if (creature.node !== node && stands(ctx, 'WOODEN_WALL', node)) return false;
	if (creature.provoked) return true;
	return kindOf(ctx, creature).temper === 'fierce' && !placeAt(ctx, node)?.haven && !isFireLit(ctx, node);
}

function wait(ctx: WorldContext, creature: Creature, seconds: number, pace = 1): void {
	creature.actsAt = ctx.clock.world + seconds / Math.max(ctx.data.valley.slowest.creature, pace);
}

/** One turn: it minds its business, closes in, gives its warning, or strikes. */
export function act(ctx: WorldContext, creature: Creature): void {
	const being = beingOf(ctx, creature.id);
	const { attack } = kindOf(ctx, creature);
	const { stepSeconds, warning, retort, blows } = ctx.data.valley.creatures;
	if (!being || !isConscious(being)) {
		creature.hostile = false;
		return wait(ctx, creature, 1);
	}
	if (creature.blows >= blows) return dismiss(ctx, creature);
	if (!attack && creature.provoked) {
		// A snared hare is slow to get away.
		return ctx.random.chance(statOf(being, 'travel_speed')) ? dismiss(ctx, creature) : wait(ctx, creature, 1);
	}
	if (!attack || !wantsToFight(ctx, creature)) return calm(ctx, creature, stepSeconds);
	if (distance(creature.node, ctx.world.node) > attack.range) {
		approach(ctx, creature);
		return wait(ctx, creature, stepSeconds, statOf(being, 'travel_speed'));
	}
	if (overlooks(ctx, creature)) return dismiss(ctx, creature, { unremarked: true });
	if (!creature.hostile) {
		creature.hostile = true;
		ctx.emit({ type: 'creature.threatens', ...identify(ctx, creature) });
		// One that has just been struck has had its introduction.
		return wait(ctx, creature, creature.provoked ? retort : warning + Math.max(0, stat(ctx, 'stealth')));
	}
	if (ctx.world.job?.action !== 'flee')
		strikeAtPlayer(ctx, creature, attack, statOf(being, 'accuracy'), statOf(being, 'damage'));
	wait(ctx, creature, attack.every, statOf(being, 'work_speed'));
}

/** Stealth alone may keep a fight from starting. Hiding can end one, and is looked into at each turn. */
function overlooks(ctx: WorldContext, creature: Creature): boolean {
	const hiding = isHiding(ctx);
	if (!hiding && (creature.hostile || creature.provoked)) return false;
	const chance = chanceOfBeingMissed(ctx, creature);
	const missed = chance > 0 && ctx.random.chance(chance);
	if (missed) ctx.emit({ type: 'hiding.worked', creature: creature.kind });
	else if (hiding) ctx.emit({ type: 'hiding.failed', creature: creature.kind });
	if (holds(ctx, 'hiding')) dropStance(ctx);
	return missed;
}

function approach(ctx: WorldContext, creature: Creature): void {
	const { node } = ctx.world;
	const nearer = (next: number): boolean => distance(next, node) < distance(creature.node, node);
	creature.hostile = false;
	creature.node =
		adjacent(creature.node).find((next) => nearer(next) && admitsCreatures(ctx, next)) ?? creature.node;
	if (creature.node === node) ctx.emit({ type: 'creature.appeared', creature: creature.kind });
}

function strikeAtPlayer(
	ctx: WorldContext,
	creature: Creature,
	attack: Attack,
	accuracy: number,
	strength: number
): void {
	const { self } = ctx.character;
	const { inflictChance, stateSeconds } = ctx.data.valley.combat;
	const dodge = { skills: ['MELEE'], level: kindOf(ctx, creature).level + accuracy };
	const hit = !ctx.random.chance(chanceOf(ctx, dodge, stat(ctx, 'evasion')));
	setState(ctx, 'combat', true, stateSeconds);
	ctx.emit({ type: 'creature.struck', ...identify(ctx, creature), hit });
	if (!hit) return;
	creature.blows++;
	if (isLabouring(ctx)) stopJob(ctx, 'blow');
	strike(ctx, self, { amount: attack.damage * strength, type: attack.type, cause: creature.kind });
	for (const effect of attack.inflicts)
		if (!self.dead && ctx.random.chance(inflictChance)) applyEffect(ctx, self, effect);
}
