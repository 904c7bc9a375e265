import { cooldownLeft, knownAbilities } from '../abilities/abilities';
import type { Being } from '../being/state';
import type { Character, CharacterContext } from '../context';
import { xpToLeave } from '../levels/levels';
import { METERS, type Meter } from '../meters/state';
import { meterOf } from '../meters/upkeep';
import { rankOf } from '../skills/skills';
import { lineage } from '../vocation/classes';
import { chosenPerks, slotCount, slottedSkills } from '../vocation/perks';

interface RankedSkill {
	id: string;
	rank: number;
}

export interface Status
	extends
		Pick<Character, 'form' | 'might' | 'level' | 'xp' | 'attributes'>,
		Pick<Being, 'dead' | 'penalty' | 'body'> {
	xpToNext: number;
	unspentAttributePoints: number;
	meters: Record<string, Meter>;
	states: string[];
	effects: string[];
	class: string | null;
	skills: {
		slotCount: number;
		slots: { slotIndex: number; skill: RankedSkill | null }[];
		unslotted: RankedSkill[];
	};
	perks: string[];
	abilities: { id: string; cooldown: number }[];
	pendingPerkChoices: { skillId: string; milestone: number; options: string[] }[];
	pendingClassChoice: string[] | null;
	pendingEvolutionChoice: string[] | null;
}

function pendingPerkChoices({ character, data }: CharacterContext): Status['pendingPerkChoices'] {
	return Object.entries(character.vocation.forks).flatMap(([fork, chosen]) => {
		const [skillId = '', rank] = fork.split('.');
		const milestone = Number(rank);
		const options = Object.entries(data.perks).filter(
			([, perk]) => perk.skill === skillId && perk.rank === milestone
		);
		return chosen ? [] : { skillId, milestone, options: options.map(([id]) => id) };
	});
}

/** The whole character, for `get_status`. */
export function statusView(ctx: CharacterContext): Status {
	const { self, form, might, level, xp, attributes, vocation, unspentPoints, states } = ctx.character;
	const ranked = (id: string): RankedSkill => ({ id, rank: rankOf(ctx, id) });
	const offerAt = (step: number): string[] | null =>
		vocation.offer.length && lineage(ctx).length === step ? vocation.offer : null;
	return {
		form,
		might,
		level,
		xp,
		attributes,
		dead: self.dead,
		penalty: self.penalty,
		body: self.body,
		xpToNext: xpToLeave(level),
		unspentAttributePoints: unspentPoints,
		meters: Object.fromEntries(METERS.map((name) => [name, meterOf(ctx, name)])),
		states: Object.keys(states),
		effects: Object.keys(self.effects),
		class: vocation.class,
		skills: {
			slotCount: slotCount(ctx),
			slots: Array.from({ length: slotCount(ctx) }, (_, slotIndex) => {
				const id = vocation.slots[slotIndex];
				return { slotIndex, skill: id ? ranked(id) : null };
			}),
			unslotted: vocation.recommended.filter((id) => !slottedSkills(ctx).includes(id)).map(ranked)
		},
		perks: chosenPerks(ctx),
		abilities: knownAbilities(ctx).map((id) => ({ id, cooldown: cooldownLeft(ctx, id) })),
		pendingPerkChoices: pendingPerkChoices(ctx),
		pendingClassChoice: offerAt(0),
		pendingEvolutionChoice: offerAt(1)
	};
}
