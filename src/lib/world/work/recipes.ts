import { rankOf, stat } from '../../character';
import { entry } from '../../kernel/values';
import type { WorldContext } from '../context';
import { RARITIES, type Rarity } from '../items/state';

export function knowsRecipe({ data, world }: WorldContext, recipe: string): boolean {
	return (
		Object.hasOwn(data.recipes, recipe) &&
		(!entry(data.recipes, recipe).hidden || world.learned.includes(recipe))
	);
}

export function hasRankFor(ctx: WorldContext, recipe: string): boolean {
	const { skill, rank } = entry(ctx.data.recipes, recipe);
	return rankOf(ctx, skill) >= rank;
}

export function learnRecipe(ctx: WorldContext, recipe: string): void {
	if (knowsRecipe(ctx, recipe)) return;
	ctx.world.learned.push(recipe);
	ctx.emit({ type: 'recipe.learned', recipe });
}

/** Learns whatever a perk or a class teaches. */
export function learnFrom(ctx: WorldContext, teacher: string): void {
	for (const [recipe, { taughtBy }] of Object.entries(ctx.data.recipes)) {
		if (taughtBy.includes(teacher)) learnRecipe(ctx, recipe);
	}
}

/** Skill sets the tier. Luck may add one, and then another. */
export function rollRarity(ctx: WorldContext, skill: string): Rarity {
	const luck = (ctx.character.attributes.luck + stat(ctx, 'luck')) / 100;
	let tier = Math.floor(rankOf(ctx, skill) / ctx.data.valley.craft.ranksPerTier);
	if (ctx.random.chance(2 * luck)) tier += ctx.random.chance(luck) ? 2 : 1;
	return RARITIES[tier] ?? 'legendary';
}
