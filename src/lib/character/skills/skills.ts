import type { Facts } from '../../kernel/facts';
import type { System } from '../../kernel/system';
import { dayLength } from '../../kernel/time/valley-days';
import { own } from '../../kernel/values';
import type { CharacterContext } from '../context';

/** Keeps a logarithm finite. */
export const LEAST = 1e-9;

export function rankOf({ character }: CharacterContext, id: string): number {
	return Math.floor(10 * (own(character.skills, id)?.theoretical ?? 0) + LEAST);
}

/** A skill as it stands now: its charge, and its practical level after forgetting. */
export function standing(
	ctx: CharacterContext,
	id: string
): { theoretical: number; practical: number; charge: number } {
	const skill = own(ctx.character.skills, id);
	const data = own(ctx.data.skills, id);
	if (!skill || !data) return { theoretical: 0, practical: 0, charge: 1 };
	const idle = Math.max(0, ctx.clock.world - skill.usedAt);
	const base = data.reuse * skill.charge;
	const charge = data.recharge > 0 ? base + (1 - base) * Math.min(1, (idle / data.recharge) ** 2) : 1;
	const forget = ctx.data.character.learning.forgetDays * dayLength(ctx.data.time);
	const kept = Math.min(1, 1 - 1 / (1 + Math.exp(8 - (8 * idle) / forget)) + Math.exp(-8));
	const half = skill.theoretical / 2;
	return { theoretical: skill.theoretical, practical: half + (skill.practical - half) * kept, charge };
}

export function effectiveLevel(ctx: CharacterContext, id: string): number {
	const { practical, charge } = standing(ctx, id);
	return practical + 10 * Math.log10(Math.max(LEAST, charge));
}

/**
 * One use, or one that is worth several: what was forgotten comes back a little, and the skill grows most on a
 * task of its own level. Everyday work, which names no level, keeps up with whoever does it.
 */
export function practise(ctx: CharacterContext, id: string, level?: number, worth = 1): void {
	if (!own(ctx.data.skills, id)) return;
	const { skills, vocation } = ctx.character;
	const { growth, pace, recovery, usesToRecommend } = ctx.data.character.learning;
	const { theoretical, practical, charge } = standing(ctx, id);
	const difficulty = level ?? Math.max(theoretical, ctx.data.character.learning.difficulty);
	const recovered = practical + recovery * charge * (theoretical - practical);
	const gain =
		(worth * growth * pace * charge * 0.9 ** theoretical) /
		((1 + theoretical - recovered) * (1 + Math.abs(theoretical - difficulty)));
	const oldRank = rankOf(ctx, id);
	const uses = (skills[id]?.uses ?? 0) + 1;
	skills[id] = {
		theoretical: theoretical + gain,
		practical: recovered + gain,
		usedAt: ctx.clock.world,
		charge,
		uses
	};
	const rank = rankOf(ctx, id);
	if (Math.floor(rank / 10) > Math.floor(oldRank / 10)) ctx.emit({ type: 'skill.improved', skill: id, rank });
	if (uses >= usesToRecommend && !vocation.recommended.includes(id)) {
		vocation.recommended.push(id);
		ctx.emit({ type: 'skill.recommended', skill: id });
	}
}

export const skillSystem: System<CharacterContext> = {
	describe: (ctx) => `skills [${Object.keys(ctx.character.skills).map((id) => `${id} ${rankOf(ctx, id)}`)}]`
};

export const skillFacts = {
	skill: {
		about: 'The rank in a skill.',
		kind: 'number',
		range: [0, Infinity],
		key: 'skills',
		read: rankOf
	}
} as const satisfies Facts<CharacterContext>;
