import { writtenCommand, type Command } from '../../kernel/commands';
import { talkPartners } from '../../speech/views';
import { countIn } from '../../world/items/bag';
import { groundAt } from '../../world/items/stores';
import type { Game } from '../game';
import { ifAllowed } from './advice';
import { sourceOf, wantedItems, wantedRecipe, type Goal } from './wanted';

/** The one command that brings a hint's goal nearer, allowed or not. A hint that leaves the time free has none. */
export function stepTowards(game: Game, goal: Goal): Command | undefined {
	const { at, have, talk, wait, do: verb, itemId, command } = goal;
	if (wait) return undefined;
	if (at && at !== game.fact('place')) return { do: 'travel', place: at };
	if (talk) {
		const to = game.ctx.data.cast[talk]?.standsInFor ?? talk;
		return talkPartners(game.ctx).some((one) => one.to === to)
			? { do: 'talk', to }
			: { do: 'travel', who: talk };
	}
	if (have) return obtaining(game, goal, have);
	if (command) return command;
	return verb ? writtenCommand({ do: verb, ...(itemId && { itemId }) }) : undefined;
}

function obtaining(game: Game, goal: Goal, item: string): Command | undefined {
	const { ctx } = game;
	const wanted = wantedItems(game, goal);
	const dropId = wanted.find((id) => countIn(groundAt(ctx, ctx.world.node), id));
	if (dropId) return { do: 'pickup', dropId };
	const itemId = wanted.find((id) => game.fact(`resource.${id}`));
	if (itemId) return { do: 'harvest', itemId };
	const recipeId = wantedRecipe(game, goal);
	// The recipe says what is still missing.
	if (recipeId)
		return (
			ifAllowed(game, { do: 'craft', recipeId }) ??
			(game.fact('doing') === 'craft' ? undefined : { do: 'get_recipes' })
		);
	const nodeId = sourceOf(ctx, item);
	return nodeId === undefined ? undefined : { do: 'travel', nodeId };
}
