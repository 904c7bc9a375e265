import type { RecipeView } from '$lib/world/views/making';

/** How many recipes that still lack something are put forward. */
const MOST_NEAR = 4;
/** A bench that is not here is as far off as this many missing things. */
const STATION_TROUBLE = 4;

function shortfall({ needs, station }: RecipeView): number {
	const missing = needs.reduce((sum, { quantity, carried }) => sum + Math.max(0, quantity - carried), 0);
	return missing + (station && !station.here ? STATION_TROUBLE : 0);
}

function isBegun({ needs }: RecipeView): boolean {
	return needs.some(({ carried }) => carried > 0);
}

/** The ids of what can be made now, and of what lacks least. The recipe that the story wants is in neither. */
export function suggest(recipes: RecipeView[], wanted?: string): { ready: string[]; near: string[] } {
	const open = recipes.filter(({ recipeId, hasRank }) => hasRank && recipeId !== wanted);
	const lacking = open
		.filter(shortfall)
		.sort((a, b) => Number(isBegun(b)) - Number(isBegun(a)) || shortfall(a) - shortfall(b));
	const ids = (some: RecipeView[]): string[] => some.map(({ recipeId }) => recipeId);
	return {
		ready: ids(open.filter((recipe) => !shortfall(recipe))),
		// What was learned specially stays in view while any of its makings is carried.
		near: ids(lacking.filter((recipe, place) => place < MOST_NEAR || (recipe.learned && isBegun(recipe))))
	};
}
