import { earn } from '../../character';
import type { Facts } from '../../kernel/facts';
import type { System } from '../../kernel/system';
import type { WorldContext } from '../context';
import { makeGoods } from '../items/bag';
import { layOnGround } from '../items/stores';
import { distance } from '../map/hex';
import { act, wantsToFight } from './behaviour';
import { attackers, calm, creaturesHere, dismiss, isAlive, isRoused, kindOf, provoke } from './creatures';
import { followNeeds } from './needs';
import type { Creature } from './state';

function live(ctx: WorldContext): void {
	const now = ctx.clock.world;
	for (const creature of ctx.world.creatures) {
		if (!isAlive(ctx, creature) || isRoused(ctx, creature)) continue;
		if (followNeeds(ctx, creature) || now >= creature.leavesAt) dismiss(ctx, creature);
		else if (now >= creature.actsAt) act(ctx, creature);
	}
}

function noticeMove(ctx: WorldContext): void {
	for (const creature of ctx.world.creatures) {
		const hexes = distance(creature.node, ctx.world.node);
		if (!isAlive(ctx, creature) || isRoused(ctx, creature)) continue;
		if (hexes > ctx.data.valley.creatures.farthest) dismiss(ctx, creature);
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
	earn(ctx, 'hunt', creature.kind, xp);
}

export const creatureSystem: System<WorldContext> = {
	everySecond: live,
	absence(ctx) {
		for (const creature of ctx.world.creatures) {
			if (isRoused(ctx, creature)) continue;
			if (ctx.clock.world >= creature.leavesAt) dismiss(ctx, creature);
			else calm(ctx, creature, ctx.data.valley.creatures.stepSeconds);
		}
	},
	on: {
		moved: noticeMove,
		// The clock holds for a performance, so one that is minded to fight must say so now.
		'story.started'(ctx, { kind }) {
			if (kind !== 'tale' && kind !== 'monologue' && kind !== 'scene') return;
			for (const creature of creaturesHere(ctx))
				if (!creature.hostile && wantsToFight(ctx, creature)) act(ctx, creature);
		},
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
	}
};

export const creatureFacts = {
	in_danger: {
		about: 'A creature has threatened, and has not given up.',
		kind: 'boolean',
		read: (ctx) => ctx.world.creatures.length > 0 && attackers(ctx).length > 0
	},
	creature: {
		about: 'The kind of creature that is here, or `none`.',
		kind: 'creatures',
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
} as const satisfies Facts<WorldContext>;
