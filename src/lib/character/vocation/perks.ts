import * as v from 'valibot';
import { defineCommand, reject } from '../../kernel/commands';
import type { Facts } from '../../kernel/facts';
import type { System } from '../../kernel/system';
import { own } from '../../kernel/values';
import { setStats } from '../being/stats';
import type { CharacterContext } from '../context';
import { rankOf } from '../skills/skills';

export function slotCount({ character, data }: CharacterContext): number {
	const { slots, levelsPerSlot } = data.character.vocation;
	return slots + Math.floor(character.level / levelsPerSlot);
}

export function slottedSkills({ character }: CharacterContext): string[] {
	return Object.values(character.vocation.slots);
}

export function chosenPerks({ character }: CharacterContext): string[] {
	return Object.values(character.vocation.forks).filter(Boolean);
}

function forkKey(skill: string, rank: number): string {
	return `${skill}.${rank}`;
}

function openForks(ctx: CharacterContext, skill: string): void {
	const { forks } = ctx.character.vocation;
	if (!slottedSkills(ctx).includes(skill)) return;
	for (const milestone of ctx.data.character.vocation.forks) {
		if (rankOf(ctx, skill) < milestone || forkKey(skill, milestone) in forks) continue;
		forks[forkKey(skill, milestone)] = '';
		ctx.emit({ type: 'perk.offered', skill, milestone });
	}
}

function feelPerks(ctx: CharacterContext): void {
	const { self } = ctx.character;
	for (const id of slottedSkills(ctx)) setStats(self, `skills:${id}`, ctx.data.skills[id]?.slotted);
	for (const id of chosenPerks(ctx)) setStats(self, `perks:${id}`, ctx.data.perks[id]?.stats);
}

const whole = v.pipe(v.number(), v.integer());

const equip_skill = defineCommand({
	about:
		'Put a recommended skill in an empty slot, for good. It gives its bonus, and its perks open as it grows.',
	args: v.strictObject({ skillId: v.string(), slotIndex: whole }),
	rejections: [
		'UnknownSkill',
		'SlotIndexOutOfRange',
		'SkillAlreadySlotted',
		'SkillSlotOccupied',
		'SkillNotRecommended'
	],
	destructive: true,
	check(ctx: CharacterContext, { skillId, slotIndex }) {
		const { slots, recommended } = ctx.character.vocation;
		const skill = own(ctx.data.skills, skillId)?.name;
		if (!skill) return reject('UnknownSkill', { skill: skillId });
		if (slotIndex < 0 || slotIndex >= slotCount(ctx))
			return reject('SlotIndexOutOfRange', { slots: slotCount(ctx) });
		if (slottedSkills(ctx).includes(skillId)) return reject('SkillAlreadySlotted', { skill });
		if (slotIndex in slots) return reject('SkillSlotOccupied');
		return recommended.includes(skillId) ? undefined : reject('SkillNotRecommended', { skill });
	},
	apply(ctx, { skillId, slotIndex }) {
		ctx.character.vocation.slots[slotIndex] = skillId;
		feelPerks(ctx);
		ctx.emit({ type: 'skill.slotted', skill: skillId });
		openForks(ctx, skillId);
	}
});

const select_perk = defineCommand({
	about: 'Choose, for good, one of the two perks that a slotted skill offers at rank 50, 100 or 150.',
	args: v.strictObject({ skillId: v.string(), milestone: whole, perkId: v.string() }),
	rejections: ['UnknownPerk', 'PerkMismatch', 'MilestoneNotReached', 'PerkAlreadyChosen'],
	destructive: true,
	check({ character, data }: CharacterContext, { skillId, milestone, perkId }) {
		const perk = own(data.perks, perkId);
		if (!perk) return reject('UnknownPerk', { perk: perkId });
		if (perk.skill !== skillId || perk.rank !== milestone) return reject('PerkMismatch', { perk: perk.name });
		const chosen = character.vocation.forks[forkKey(skillId, milestone)];
		if (chosen === undefined) return reject('MilestoneNotReached', { milestone });
		return chosen ? reject('PerkAlreadyChosen') : undefined;
	},
	apply(ctx, { skillId, milestone, perkId }) {
		ctx.character.vocation.forks[forkKey(skillId, milestone)] = perkId;
		feelPerks(ctx);
		ctx.emit({ type: 'perk.chosen', skill: skillId, perk: perkId });
	}
});

/** Slots, perks and classes that could be chosen now. */
function choicesWaiting(ctx: CharacterContext): number {
	const { recommended, forks, offer } = ctx.character.vocation;
	const skills = Math.min(recommended.length, slotCount(ctx)) - slottedSkills(ctx).length;
	return skills + Object.values(forks).filter((perk) => !perk).length + Math.sign(offer.length);
}

export const perkSystem: System<CharacterContext> = {
	loaded: feelPerks,
	on: { 'skill.improved': (ctx, { skill }) => openForks(ctx, skill) },
	describe: (ctx) => `slots [${slottedSkills(ctx)}] of ${slotCount(ctx)}, perks [${chosenPerks(ctx)}]`
};

export const perkCommands = { equip_skill, select_perk };

export const perkFacts = {
	slotted: {
		about: 'This skill is in a slot.',
		kind: 'boolean',
		key: 'skills',
		read: (ctx, id) => slottedSkills(ctx).includes(id)
	},
	perks: {
		about: 'How many perks have been chosen.',
		kind: 'number',
		range: [0, Infinity],
		read: (ctx) => chosenPerks(ctx).length
	},
	vocation_choices: {
		about: 'How many skills, perks and classes are waiting to be chosen.',
		kind: 'number',
		range: [0, Infinity],
		read: choicesWaiting
	}
} as const satisfies Facts<CharacterContext>;
