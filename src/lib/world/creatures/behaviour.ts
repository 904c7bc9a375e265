import {
	applyEffect,
	awardXp,
	beingOf,
	chanceOf,
	isConscious,
	setState,
	stat,
	statOf,
	strike
} from '../../character';
import type { System } from '../../kernel/system';
import { isFireLit, stands } from '../buildings/buildings';
import type { Creature, WorldContext } from '../context';
import { makeGoods } from '../items/bag';
import { layOnGround } from '../items/stores';
import { adjacent, distance } from '../map/hex';
import { placeAt } from '../map/nodes';
import type { CreatureData } from '../schemas';
import { isLabouring, stopJob } from '../work/jobs';
import {
	admitsCreatures,
	attackers,
	calm,
	creaturesHere,
	dismiss,
	isAlive,
	kindOf,
	provoke
} from './creatures';

type Attack = NonNullable<CreatureData['attack']>;

/** Beyond this a creature is out of the story, and is forgotten. */
const FARTHEST = 3;
const SLOWEST = 0.25;

function wantsToFight(ctx: WorldContext, creature: Creature): boolean {
	const { node } = ctx.world;
	const { self } = ctx.character;
	if (self.dead || !isConscious(self)) return false;
	if (creature.node !== node && stands(ctx, 'WOODEN_WALL', node)) return false;
	if (creature.provoked) return true;
	return kindOf(ctx, creature).temper === 'fierce' && !placeAt(ctx, node)?.haven && !isFireLit(ctx, node);
}

function wait(ctx: WorldContext, creature: Creature, seconds: number, pace = 1): void {
	creature.actsAt = ctx.clock.world + seconds / Math.max(SLOWEST, pace);
}

function act(ctx: WorldContext, creature: Creature): void {
	const being = beingOf(ctx, creature.id);
	const { attack } = kindOf(ctx, creature);
	const { stepSeconds, warning } = ctx.data.valley.creatures;
	if (!being || !isConscious(being)) return wait(ctx, creature, 1);
	if (!attack && creature.provoked) {
		// A snared hare is slow to get away.
		return ctx.random.chance(statOf(being, 'travel_speed')) ? dismiss(ctx, creature) : wait(ctx, creature, 1);
	}
	if (!attack || !wantsToFight(ctx, creature)) return calm(ctx, creature, stepSeconds);
	if (distance(creature.node, ctx.world.node) > attack.range) {
		approach(ctx, creature);
		return wait(ctx, creature, stepSeconds, statOf(being, 'travel_speed'));
	}
	if (!creature.hostile) {
		creature.hostile = true;
		ctx.emit({ type: 'creature.threatens', creature: creature.kind });
		// One that has just been struck has had its introduction.
		return wait(
			ctx,
			creature,
			creature.provoked ? attack.every : warning + Math.max(0, stat(ctx, 'stealth'))
		);
	}
	if (ctx.world.job?.action !== 'flee')
		strikeAtPlayer(ctx, creature, attack, statOf(being, 'accuracy'), statOf(being, 'damage'));
	wait(ctx, creature, attack.every, statOf(being, 'work_speed'));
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
	ctx.emit({ type: 'creature.struck', creature: creature.kind, hit });
	if (!hit) return;
	if (isLabouring(ctx)) stopJob(ctx, 'blow');
	strike(ctx, self, { amount: attack.damage * strength, type: attack.type, cause: creature.kind });
	for (const effect of attack.inflicts)
		if (!self.dead && ctx.random.chance(inflictChance)) applyEffect(ctx, self, effect);
}

function live(ctx: WorldContext): void {
	const now = ctx.clock.world;
	for (const creature of ctx.world.creatures) {
		if ((now < creature.actsAt && now < creature.leavesAt) || !isAlive(ctx, creature)) continue;
		if (now >= creature.leavesAt) dismiss(ctx, creature);
		else act(ctx, creature);
	}
}

function noticeMove(ctx: WorldContext): void {
	for (const creature of ctx.world.creatures) {
		const hexes = distance(creature.node, ctx.world.node);
		if (!isAlive(ctx, creature)) continue;
		if (hexes > FARTHEST) dismiss(ctx, creature);
		else if (hexes === 0) ctx.emit({ type: 'creature.appeared', creature: creature.kind });
		else if (hexes > (kindOf(ctx, creature).attack?.range ?? 0)) creature.hostile = false;
	}
}

function calmAll(ctx: WorldContext): void {
	for (const creature of ctx.world.creatures) calm(ctx, creature, ctx.data.valley.creatures.respite);
}

function findCreature({ world }: WorldContext, who: string): Creature | undefined {
	return world.creatures.find(({ id }) => id === who);
}

function fall(ctx: WorldContext, creature: Creature): void {
	const { leaves, xp } = kindOf(ctx, creature);
	layOnGround(ctx, creature.node, makeGoods(ctx, leaves));
	if (creature.kind === ctx.data.valley.creatures.tempter) ctx.world.tempter.killed = true;
	ctx.emit({ type: 'creature.killed', creature: creature.kind });
	awardXp(ctx, xp);
}

export const creatureSystem: System<WorldContext> = {
	everySecond: live,
	absence(ctx) {
		for (const creature of ctx.world.creatures) {
			if (ctx.clock.world >= creature.leavesAt) dismiss(ctx, creature);
			else calm(ctx, creature, ctx.data.valley.creatures.stepSeconds);
		}
	},
	on: {
		moved: noticeMove,
		died: calmAll,
		fainted: calmAll,
		'being.provoked'(ctx, { who }) {
			const creature = findCreature(ctx, who);
			if (creature) provoke(ctx, creature);
		},
		'being.died'(ctx, { who }) {
			const creature = findCreature(ctx, who);
			if (creature) fall(ctx, creature);
		},
		'being.faded'({ world }, { who }) {
			world.creatures = world.creatures.filter(({ id }) => id !== who);
		}
	},
	facts: {
		in_danger: {
			about: 'A creature has threatened, and has not given up.',
			kind: 'boolean',
			read: (ctx) => ctx.world.creatures.length > 0 && attackers(ctx).length > 0
		},
		creature: {
			about: 'The kind of creature that is here, or `none`.',
			kind: 'text',
			read: (ctx) => creaturesHere(ctx)[0]?.kind ?? 'none'
		},
		creature_distance: {
			about: 'Hexes to the creature with that id.',
			kind: 'number',
			key: 'text',
			read(ctx, id) {
				const creature = findCreature(ctx, id);
				return creature && distance(creature.node, ctx.world.node);
			}
		}
	}
};
