import type { Game } from '$lib/game/game';
import { buildingPlans, craftingView, type RecipeView } from '$lib/world/views/making';
import { advise } from '../../../game/advice/advise';
import { sourceOf, wantedRecipe } from '../../../game/advice/wanted';

/** `wanted` is the recipe that the story asks for. */
export function readCrafting(game: Game): { recipes: RecipeView[]; wanted?: string } {
	const { step } = advise(game);
	return {
		recipes: craftingView(game.ctx),
		wanted: step?.do === 'craft' ? step.recipeId : wantedRecipe(game)
	};
}

/** The nearest place on the map that has an item now. */
export function readSource({ ctx }: Game, itemId: string): { nodeId?: number; here: boolean } {
	const nodeId = sourceOf(ctx, itemId);
	return { nodeId, here: nodeId === ctx.world.node };
}

export function readPlans({ ctx }: Game): ReturnType<typeof buildingPlans> {
	return buildingPlans(ctx);
}
