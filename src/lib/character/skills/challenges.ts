import type { CharacterContext } from '../context';
import type { Challenge } from './data';
import { effectiveLevel, LEAST, practise } from './skills';

interface Attempt {
	success: boolean;
	/** By how many levels it was won or lost. */
	score: number;
	blamed?: string;
}

/** Both at once: every skill of either, and the levels added. */
export function mergeChallenges(one: Challenge, other: Challenge): Challenge {
	if (one.skills.length === 0) return other;
	if (other.skills.length === 0) return one;
	return {
		...other,
		...one,
		skills: [...new Set([...one.skills, ...other.skills])],
		level: one.level + other.level
	};
}

function margin(ctx: CharacterContext, { skills, level }: Challenge, bonus: number): number {
	return (
		skills.reduce((total, skill) => total + effectiveLevel(ctx, skill), 0) / skills.length + bonus - level
	);
}

export function chanceOf(ctx: CharacterContext, challenge: Challenge, bonus = 0): number {
	if (challenge.skills.length === 0) return 1;
	const lead = margin(ctx, challenge, bonus);
	const upset = 0.5 * 10 ** (-Math.abs(lead) / 10);
	return lead > 0 ? 1 - upset : upset;
}

/** Each side rolls up to 10^(level/10). A failure is blamed on a skill, the weaker the likelier. */
export function attempt(ctx: CharacterContext, challenge: Challenge, bonus = 0): Attempt {
	const { skills, level, message = '' } = challenge;
	if (skills.length === 0) return { success: true, score: 0 };
	const roll = (): number => Math.max(LEAST, ctx.random.next());
	const score = margin(ctx, challenge, bonus) + 10 * Math.log10(roll() / roll());
	const blamed =
		score > 0 ? undefined : ctx.random.weighted(skills, (skill) => 10 ** (-effectiveLevel(ctx, skill) / 10));
	for (const skill of skills) practise(ctx, skill, level);
	if (!blamed) return { success: true, score };
	ctx.emit({ type: 'challenge.failed', skill: blamed, message });
	return { success: false, score, blamed };
}
