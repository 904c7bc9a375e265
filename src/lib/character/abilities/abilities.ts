import * as v from 'valibot';
import { defineCommand, reject, type Rejection } from '../../kernel/commands';
import type { System } from '../../kernel/system';
import { own } from '../../kernel/values';
import { ABLE_REJECTIONS, whyUnable } from '../being/able';
import { applyEffect } from '../being/effects';
import { kill, setHealth, transferHealth } from '../being/health';
import type { Being } from '../being/state';
import { stat } from '../being/stats';
import { strike } from '../being/strike';
import type { CharacterContext, CharacterData } from '../context';
import { indulgeForm } from '../forms/forms';
import { changeGauge } from '../meters/gauges';
import { ingest, whyNotIngest } from '../meters/ingest';
import { percentOf } from '../meters/meter';
import { meterOf } from '../meters/upkeep';
import { chosenPerks } from '../vocation/perks';

type Ability = CharacterData['abilities'][string];

export function knownAbilities(ctx: CharacterContext): string[] {
	return chosenPerks(ctx).flatMap((perk) => ctx.data.perks[perk]?.ability ?? []);
}

export function cooldownLeft(ctx: CharacterContext, ability: string): number {
	return Math.ceil(ctx.timers.remaining('ability.ready', ability) ?? 0);
}

export function creaturesHere(ctx: CharacterContext): Being[] {
	return Object.values(ctx.character.others).filter(
		({ id, dead }) => !dead && ctx.fact(`creature_distance.${id}`) === 0
	);
}

function whyBadTarget(
	ctx: CharacterContext,
	{ name, target }: Ability,
	id: string | undefined
): Rejection | undefined {
	if (target !== 'creature')
		return id === undefined ? undefined : reject('AbilityTakesNoTarget', { ability: name });
	if (id === undefined) return reject('AbilityNeedsTarget', { ability: name });
	return creaturesHere(ctx).some((being) => being.id === id) ? undefined : reject('AbilityTargetNotHere');
}

function whyUnaffordable(ctx: CharacterContext, { name, pays, cost }: Ability): Rejection | undefined {
	const left = meterOf(ctx, pays).value - cost;
	// No ability may cost the last of one's health.
	return (pays === 'health' ? left > 0 : left >= 0)
		? undefined
		: reject('InsufficientAbilityResource', { ability: name, cost, meter: pays });
}

function isHostile({ strike, inflicts, fate }: Ability): boolean {
	return Boolean(strike ?? inflicts ?? fate);
}

function afflict(ctx: CharacterContext, being: Being, ability: Ability): void {
	const cause = 'ability';
	ctx.emit({ type: 'being.provoked', who: being.id });
	indulgeForm(ctx, 'fight');
	if (ability.fate === 'mirror') transferHealth(ctx, ctx.character.self, being);
	if (ability.fate === 'banish') kill(ctx, being, cause, true);
	if (ability.fate === 'finish' && percentOf(being.health) <= ctx.data.character.health.finishPercent)
		kill(ctx, being, cause);
	if (ability.strike)
		strike(ctx, being, { ...ability.strike, amount: ability.strike.amount * stat(ctx, 'damage'), cause });
	if (ability.inflicts) applyEffect(ctx, being, ability.inflicts);
}

const use_ability = defineCommand({
	about: 'Use an ability granted by a perk. Only an ability aimed at one creature takes `targetAgentId`.',
	args: v.strictObject({ abilityId: v.string(), targetAgentId: v.optional(v.string()) }),
	rejections: [
		...ABLE_REJECTIONS,
		'UnknownAbility',
		'AbilityNotGranted',
		'AbilityOnCooldown',
		'InsufficientAbilityResource',
		'AbilityNeedsTarget',
		'AbilityTakesNoTarget',
		'AbilityTargetNotHere',
		'AlreadyBeast'
	],
	check(ctx: CharacterContext, { abilityId, targetAgentId }) {
		const ability = own(ctx.data.abilities, abilityId);
		if (!ability) return reject('UnknownAbility', { ability: abilityId });
		if (!knownAbilities(ctx).includes(abilityId))
			return reject('AbilityNotGranted', { ability: ability.name });
		const seconds = cooldownLeft(ctx, abilityId);
		return (
			whyUnable(ctx, isHostile(ability) ? 'fight' : 'act') ??
			(seconds > 0 ? reject('AbilityOnCooldown', { ability: ability.name, seconds }) : undefined) ??
			whyUnaffordable(ctx, ability) ??
			whyBadTarget(ctx, ability, targetAgentId) ??
			whyNotIngest(ctx, ability.self ?? {})
		);
	},
	apply(ctx, { abilityId, targetAgentId }) {
		const ability = ctx.data.abilities[abilityId] as Ability;
		const { self } = ctx.character;
		ctx.emit({ type: 'ability.used', ability: abilityId });
		ctx.timers.restart('ability.ready', ability.cooldown, { key: abilityId });
		if (ability.pays === 'health') setHealth(ctx, self, self.health.value - ability.cost, 'ability');
		else changeGauge(ctx, ability.pays, -ability.cost);
		for (const being of isHostile(ability) ? creaturesHere(ctx) : []) {
			if (ability.target === 'place' || being.id === targetAgentId) afflict(ctx, being, ability);
		}
		if (ability.self) ingest(ctx, ability.self);
		if (ability.deed) ctx.emit({ type: 'ability.worked', ...ability.deed, item: ability.deed.item ?? '' });
	}
});

export const abilitySystem: System<CharacterContext> = {
	describe: (ctx) => `abilities [${knownAbilities(ctx).map((id) => `${id} ${cooldownLeft(ctx, id)}s`)}]`
};

export const abilityCommands = { use_ability };
