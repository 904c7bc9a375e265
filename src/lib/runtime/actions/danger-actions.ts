import type { Game } from '../../game/game';
import { hereView, type CreatureView } from '../../world/views/here';
import type { Action } from './action';

/** Whom a blow would be aimed at: an attacker before a bystander, and the nearest of those. */
export function foe({ ctx }: Game): CreatureView | undefined {
	if (ctx.world.creatures.length === 0) return undefined;
	return hereView(ctx)
		.creatures.filter(({ dead }) => !dead)
		.sort((a, b) => Number(b.hostile) - Number(a.hostile) || a.distance - b.distance)[0];
}

export function fights(game: Game): Action[] {
	const first = foe(game);
	if (!first) return [];
	const creatures = hereView(game.ctx).creatures.filter(({ dead }) => !dead);
	return creatures.map(({ id, name }) => ({
		id: `fight.${id}`,
		label: `Fight ${name}`,
		caption: 'Fight',
		icon: 'strike',
		key: id === first.id ? 'X' : undefined,
		on: id,
		spot: 'occasion',
		command: { do: 'attack', targetAgentId: id, carryOn: true },
		working: game.ctx.world.job?.target === id
	}));
}

/** The cheapest thing in the pack that stops bleeding or cures what ails the woodcutter. */
export function remedy(game: Game): Action | undefined {
	const [found] = Object.entries(game.ctx.data.items)
		.filter(
			([id, { use }]) =>
				((use?.dress && game.fact('bleeding')) || use?.cures?.some((ill) => game.fact(`effect.${ill}`))) &&
				game.fact(`has.${id}`)
		)
		.sort(([, a], [, b]) => a.value - b.value);
	if (!found) return undefined;
	const [itemId, { name }] = found;
	return {
		id: 'remedy',
		label: `Use ${name}`,
		caption: 'Use',
		icon: 'spark',
		spot: 'beside',
		item: itemId,
		command: { do: 'consume', itemId }
	};
}
