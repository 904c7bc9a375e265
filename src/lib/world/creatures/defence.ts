import { applyEffect, chanceOf, spendStamina, stat, whyTooTired, whyUnable } from '../../character';
import { CANNOT_ACT } from '../../character/being/able';
import { endEffect } from '../../character/being/effects';
import { noArguments } from '../../kernel/arguments';
import { defineCommand, reject, type Rejection } from '../../kernel/commands';
import type { System } from '../../kernel/system';
import { phaseAt } from '../../kernel/time/valley-days';
import type { WorldContext } from '../context';
import { carriesLight } from '../items/worn';
import { terrainIdAt } from '../map/nodes';
import { stopJob } from '../work/jobs';
import { attackers, creaturesHere, kindOf } from './creatures';
import type { Creature } from './state';

type Stance = 'guard' | 'hiding';

export function holds({ character, data }: WorldContext, stance: Stance): boolean {
	return data.fighting[stance].effect in character.self.effects;
}

export function isHiding(ctx: WorldContext): boolean {
	return (
		holds(ctx, 'hiding') || ctx.data.fighting.hiding.alsoBy.some((id) => id in ctx.character.self.effects)
	);
}

export function dropStance(ctx: WorldContext): void {
	const { guard, hiding } = ctx.data.fighting;
	for (const { effect } of [guard, hiding]) endEffect(ctx, ctx.character.self, effect);
}

/** The chance that a creature looks for the woodcutter in vain. With no stealth at all there is none. */
export function chanceOfBeingMissed(ctx: WorldContext, creature: Creature): number {
	const stealth = stat(ctx, 'stealth');
	if (stealth <= 0) return 0;
	const { cover, night, light, grudge } = ctx.data.fighting.hiding;
	const bonus =
		stealth +
		(cover[terrainIdAt(ctx, ctx.world.node)] ?? 0) +
		(phaseAt(ctx.data.time, ctx.clock.world) === 'night' ? night : 0) +
		(carriesLight(ctx) ? light : 0) +
		(creature.provoked ? grudge : 0);
	return chanceOf(ctx, { skills: ['AWARENESS'], level: kindOf(ctx, creature).level }, bonus);
}

function threats(ctx: WorldContext): Creature[] {
	return [...attackers(ctx), ...creaturesHere(ctx).filter((creature) => kindOf(ctx, creature).attack)];
}

function whyNotTake(ctx: WorldContext, stance: Stance): Rejection | undefined {
	return (
		whyUnable(ctx, 'act') ??
		(threats(ctx).length > 0 ? undefined : reject('NothingToFear')) ??
		(holds(ctx, stance) ? reject('AlreadyAtIt') : whyTooTired(ctx, ctx.data.fighting[stance].stamina))
	);
}

function take(ctx: WorldContext, stance: Stance, type: 'guarded' | 'hid'): void {
	const { stamina, effect } = ctx.data.fighting[stance];
	stopJob(ctx, 'choice');
	spendStamina(ctx, stamina);
	applyEffect(ctx, ctx.character.self, effect);
	ctx.emit({ type, creature: threats(ctx)[0]?.kind ?? '' });
}

const rejections = [...CANNOT_ACT, 'NothingToFear', 'AlreadyAtIt', 'InsufficientStamina'];

const guard = defineCommand({
	about: 'Blunt the blows of the next few seconds. A shield adds to it, and any job ends it.',
	args: noArguments,
	rejections,
	check: (ctx: WorldContext) => whyNotTake(ctx, 'guard'),
	apply: (ctx) => take(ctx, 'guard', 'guarded')
});

const hide = defineCommand({
	about:
		'Get out of sight. A creature that looks in vain goes away. Cover and darkness help; any job ends it.',
	args: noArguments,
	rejections,
	check: (ctx: WorldContext) => whyNotTake(ctx, 'hiding'),
	apply: (ctx) => take(ctx, 'hiding', 'hid')
});

export const defenceSystem: System<WorldContext> = {
	afterCommand(ctx) {
		if (ctx.world.job) dropStance(ctx);
	}
};

export const defenceCommands = { guard, hide };
