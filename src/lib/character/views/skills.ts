import type { CharacterContext } from '../context';
import { rankOf, standing } from '../skills/skills';

export interface SkillView {
	id: string;
	name: string;
	rank: number;
	/** Ranks out of practice. */
	rust: number;
	charge: number;
	/** The rank of the next fork, if there is one. */
	nextFork?: number;
}

/** Every skill that has been used, in the order of the data so that rows keep their places. */
export function skillsView(ctx: CharacterContext): SkillView[] {
	return Object.entries(ctx.data.skills)
		.filter(([id]) => id in ctx.character.skills)
		.map(([id, { name }]) => {
			const { theoretical, practical, charge } = standing(ctx, id);
			const rank = rankOf(ctx, id);
			const nextFork = ctx.data.character.vocation.forks.find((fork) => fork > rank);
			return { id, name, rank, rust: Math.floor(10 * (theoretical - practical)), charge, nextFork };
		});
}
