import { beingOf, removeBeing, spawnBeing } from '../../character';
import { entry } from '../../kernel/values';
import { stands } from '../buildings/buildings';
import type { WorldContext } from '../context';
import { isHidden, placeAt, terrainAt } from '../map/nodes';
import type { CreatureData } from './data';
import type { Creature } from './state';

export function kindOf(ctx: WorldContext, { kind }: Creature): CreatureData {
	return entry(ctx.data.creatures, kind);
}

/** The fields by which an event names a creature. Its kind is enough unless there are two of that kind. */
export function identify(
	{ world }: WorldContext,
	{ id, kind }: Creature
): { creature: string; which?: string } {
	const twin = world.creatures.some((other) => other.kind === kind && other.id !== id);
	return { creature: kind, ...(twin && { which: id }) };
}

export function isAlive(ctx: WorldContext, { id }: Creature): boolean {
	return beingOf(ctx, id)?.dead === false;
}

/** The living ones, any that is attacking first. */
export function creaturesHere(ctx: WorldContext): Creature[] {
	const here = ctx.world.creatures.filter(
		(creature) => creature.node === ctx.world.node && isAlive(ctx, creature)
	);
	return here.sort((a, b) => Number(b.hostile) - Number(a.hostile));
}

export function attackers(ctx: WorldContext): Creature[] {
	return ctx.world.creatures.filter((creature) => creature.hostile && isAlive(ctx, creature));
}

/** It was roused in its lair, and fights by the rules of an encounter. */
export function isRoused(ctx: WorldContext, creature: Creature): boolean {
	return kindOf(ctx, creature).temper === 'roused';
}

export function admitsCreatures(ctx: WorldContext, node: number): boolean {
	return (
		!terrainAt(ctx, node).deep &&
		!isHidden(ctx, node) &&
		!placeAt(ctx, node)?.only &&
		!stands(ctx, 'WOODEN_WALL', node)
	);
}

export function spawnCreature(ctx: WorldContext, kind: string, node: number): Creature {
	const { body, health, stats, stays } = entry(ctx.data.creatures, kind);
	const now = ctx.clock.world;
	const actsAt = now + ctx.data.valley.creatures.stepSeconds;
	const creature = {
		id: ctx.newId(kind),
		kind,
		node,
		provoked: false,
		hostile: false,
		blows: 0,
		actsAt,
		leavesAt: now + stays
	};
	ctx.world.creatures.push(creature);
	spawnBeing(ctx, creature.id, { body, health, stats });
	if (node === ctx.world.node) ctx.emit({ type: 'creature.appeared', creature: kind });
	return creature;
}

export function dismiss(ctx: WorldContext, creature: Creature, { unremarked = false } = {}): void {
	const watched = creature.node === ctx.world.node && isAlive(ctx, creature) && !ctx.absent;
	if (watched && !unremarked) ctx.emit({ type: 'creature.left', creature: creature.kind });
	ctx.world.creatures = ctx.world.creatures.filter((other) => other !== creature);
	removeBeing(ctx, creature.id);
}

/** It must give a fresh warning before it strikes again. */
export function calm(ctx: WorldContext, creature: Creature, seconds: number): void {
	creature.hostile = false;
	creature.provoked = false;
	creature.actsAt = ctx.clock.world + seconds;
}

export function provoke(ctx: WorldContext, creature: Creature): void {
	const now = ctx.clock.world;
	if (!creature.provoked && !creature.hostile) creature.actsAt = Math.min(creature.actsAt, now + 1);
	creature.provoked = true;
	creature.blows = 0;
	creature.leavesAt = Math.max(creature.leavesAt, now + ctx.data.valley.creatures.respite);
}
