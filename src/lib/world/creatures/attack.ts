import * as v from 'valibot';
import {
	applyEffect,
	attempt,
	beingOf,
	gainMight,
	practise,
	indulgeForm,
	isConscious,
	setState,
	spendStamina,
	stat,
	strike,
	whyUnable
} from '../../character';
import { CANNOT_ACT } from '../../character/being/able';
import type { DamageType } from '../../character/being/data';
import { defineCommand, reject, type Rejection } from '../../kernel/commands';
import type { System } from '../../kernel/system';
import { own } from '../../kernel/values';
import type { WorldContext } from '../context';
import { itemData } from '../items/bag';
import { strengthOf, wornIn } from '../items/worn';
import { distance } from '../map/hex';
import { CANNOT_BEGIN, landing, startJob, whyNotBegin } from '../work/jobs';
import { isAlive, kindOf, provoke } from './creatures';
import type { Creature } from './state';

const TIMER = 'attack.done';

interface Weapon {
	damage: number;
	type: DamageType;
	range: number;
	inflicts: string[];
}

/** What is in the main hand, else the other, else fists, teeth or antlers. */
export function weaponInUse(ctx: WorldContext): Weapon {
	for (const slot of ctx.character.form === 'human' ? (['MAIN_HAND', 'OFF_HAND'] as const) : []) {
		const gear = wornIn(ctx, slot);
		const weapon = gear && itemData(ctx, gear.item).gear?.weapon;
		if (weapon) return { ...weapon, damage: weapon.damage * strengthOf(ctx, gear) };
	}
	return { damage: stat(ctx, 'fists'), type: 'bludgeoning', range: 0, inflicts: [] };
}

/** A creature by its id, or the nearest of that kind, living if possible. */
function findTarget(ctx: WorldContext, reference: string): Creature | undefined {
	const remoteness = (creature: Creature): number =>
		distance(creature.node, ctx.world.node) + (isAlive(ctx, creature) ? 0 : 100);
	const matches = ctx.world.creatures.filter(({ id, kind }) => id === reference || kind === reference);
	return matches.sort((a, b) => remoteness(a) - remoteness(b))[0];
}

function whyNotAttack(ctx: WorldContext, reference: string): Rejection | undefined {
	const unable = whyUnable(ctx, 'fight');
	if (unable) return unable;
	if (reference === ctx.character.self.id) return reject('CannotAttackSelf');
	const neighbour = own(ctx.data.neighbours, reference);
	if (neighbour) return reject('WillNotHarmNeighbour', { who: neighbour.name });
	const target = findTarget(ctx, reference);
	if (!target) return reject('TargetNotFound');
	if (!isAlive(ctx, target)) return reject('TargetAlreadyDead');
	return distance(target.node, ctx.world.node) > weaponInUse(ctx).range
		? reject('TargetOutOfRange')
		: undefined;
}

const attack = defineCommand({
	about: 'Strike one blow at a creature in reach, named by its id or its kind. A bow reaches other nodes.',
	args: v.strictObject({ targetAgentId: v.string() }),
	rejections: [
		...CANNOT_ACT,
		'GooseCannot',
		'CannotAttackSelf',
		'WillNotHarmNeighbour',
		'TargetNotFound',
		'TargetAlreadyDead',
		'TargetOutOfRange',
		...CANNOT_BEGIN
	],
	check: (ctx: WorldContext, { targetAgentId }) =>
		whyNotAttack(ctx, targetAgentId) ??
		whyNotBegin(ctx, TIMER, findTarget(ctx, targetAgentId)?.id ?? '', ctx.data.valley.combat.stamina),
	apply(ctx, { targetAgentId }) {
		const { seconds, stamina, stateSeconds } = ctx.data.valley.combat;
		spendStamina(ctx, stamina);
		startJob(ctx, {
			action: 'attack',
			timer: TIMER,
			target: findTarget(ctx, targetAgentId)?.id ?? '',
			seconds
		});
		setState(ctx, 'combat', true, stateSeconds);
		indulgeForm(ctx, 'fight', seconds);
	}
});

function landBlow(ctx: WorldContext, id: string): void {
	const creature = findTarget(ctx, id);
	const being = beingOf(ctx, id);
	if (!creature || !being || ctx.absent) return;
	const { advantage, weaponInflictChance, might, winTeaches } = ctx.data.valley.combat;
	const weapon = weaponInUse(ctx);
	const ranged = weapon.range > 0;
	const skill = ranged ? 'ARCHERY' : 'MELEE';
	const challenge = { skills: [skill], level: kindOf(ctx, creature).level };
	const hit = !isConscious(being) || attempt(ctx, challenge, advantage + stat(ctx, 'accuracy')).success;
	const amount = weapon.damage * stat(ctx, 'damage') * (ranged ? stat(ctx, 'ranged_damage') : 1);
	const blow = hit
		? strike(ctx, being, { amount, type: weapon.type, cause: ctx.character.self.id })
		: undefined;
	ctx.emit({
		type: 'attacked',
		creature: creature.kind,
		hit,
		damage: blow?.dealt ?? 0,
		part: blow?.part ?? '',
		ranged
	});
	for (const effect of hit && !being.dead ? weapon.inflicts : []) {
		if (ctx.random.chance(weaponInflictChance)) applyEffect(ctx, being, effect);
	}
	// Blows at the valley's creatures soon stop teaching, so the skill's last perks rest on fights won.
	if (being.dead) practise(ctx, skill, undefined, winTeaches);
	provoke(ctx, creature);
	gainMight(ctx, might);
}

export const attackSystem: System<WorldContext> = {
	timers: { [TIMER]: landing(whyNotAttack, landBlow) }
};

export const attackCommands = { attack };
