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
	whyTooTired,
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
import { CANNOT_BEGIN, landing, refuseToCarryOn, startJob, whyNotBegin } from '../work/jobs';
import type { Job } from '../work/state';
import { identify, isAlive, kindOf, provoke } from './creatures';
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
	about:
		'Strike one blow at a creature in reach, named by its id or its kind. A bow reaches other nodes. With `carryOn`, blows follow until that creature is dead or gone, health is low or breath runs out.',
	args: v.strictObject({ targetAgentId: v.string(), carryOn: v.optional(v.boolean()) }),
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
	apply: (ctx, { targetAgentId, carryOn }) => swing(ctx, findTarget(ctx, targetAgentId)?.id ?? '', carryOn)
});

function swing(ctx: WorldContext, target: string, carryOn = false): void {
	const { seconds, stamina, stateSeconds } = ctx.data.valley.combat;
	spendStamina(ctx, stamina);
	startJob(ctx, { action: 'attack', timer: TIMER, target, seconds, ...(carryOn && { carryOn }) });
	setState(ctx, 'combat', true, stateSeconds);
	indulgeForm(ctx, 'fight', seconds);
}

function landBlow(ctx: WorldContext, id: string, { carryOn }: Job): void {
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
		...identify(ctx, creature),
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
	if (carryOn) strikeAgain(ctx, id);
}

/** At low health each blow is the player's own decision, and so is each in an encounter until the creature is open. */
function strikeAgain(ctx: WorldContext, id: string): void {
	if (whyNotAttack(ctx, id) ?? isWary(ctx)) return;
	// The blow that has just landed makes an opening if striking was the answer to the creature's move.
	if (ctx.fact('in_encounter') && !ctx.fact('foe_open') && ctx.fact('blow_told') !== 'strike') return;
	const tired = whyTooTired(ctx, ctx.data.valley.combat.stamina);
	if (tired) refuseToCarryOn(ctx, 'attack', tired);
	else swing(ctx, id, true);
}

export function isWary(ctx: WorldContext): boolean {
	return ctx.fact('health_pct') < ctx.data.fighting.waryPercent;
}

export const attackSystem: System<WorldContext> = {
	timers: { [TIMER]: landing(whyNotAttack, landBlow) }
};

export const attackCommands = { attack };
