import type { Game } from '../../game/game';
import type { Command } from '../../kernel/commands';
import type { Action } from './action';
import { sourceOf, wantedItems, wantedRecipe, type Goal } from './wanted';

/** The one touch that brings a hint's goal nearer. A hint that leaves the time free has none. */
export function stepTowards(game: Game, goal: Goal, actions: Action[]): Action | undefined {
	const { at, have, talk, wait } = goal;
	if (wait) return undefined;
	if (at && at !== game.fact('place')) return goThere(game, { do: 'travel', place: at });
	if (talk) {
		const to = game.ctx.data.cast[talk]?.standsInFor ?? talk;
		return actions.find(({ id }) => id === `talk.${to}`) ?? goThere(game, { do: 'travel', who: talk });
	}
	return have ? obtaining(game, goal, have, actions) : doing(goal, actions);
}

function goThere(game: Game, command: Command): Action | undefined {
	if (game.whyNot(command)) return undefined;
	return { id: 'go', label: 'Go there', icon: 'steps', key: 'H', spot: 'way', command };
}

function obtaining(game: Game, goal: Goal, item: string, actions: Action[]): Action | undefined {
	const wanted = wantedItems(game, goal);
	const here = actions.find(({ command }) => {
		if (command?.do === 'pickup') return wanted.includes(String(command.dropId));
		const itemId = command?.do === 'harvest' && String(command.itemId);
		return itemId && wanted.includes(itemId) && game.fact(`resource.${itemId}`);
	});
	if (here) return here;
	if (wantedRecipe(game, goal)) return actions.find(({ id }) => id === 'make');
	const nodeId = sourceOf(game.ctx, item);
	return nodeId === undefined ? undefined : goThere(game, { do: 'travel', nodeId });
}

function doing({ do: verb, itemId }: Goal, actions: Action[]): Action | undefined {
	if (verb === 'perform') return actions.find(({ id }) => id === 'perform');
	return actions.find(
		({ command }) => command && command.do === verb && (!('itemId' in command) || command.itemId === itemId)
	);
}
