import type { Game } from '../../game/game';
import type { Command } from '../../kernel/commands';
import { hereView, type CreatureView } from '../../world/views/here';
import type { Action } from './action';

/** Whom a blow would be aimed at: an attacker before a bystander, and the nearest of those. */
export function foe({ ctx }: Game): CreatureView | undefined {
	if (ctx.world.creatures.length === 0) return undefined;
	return hereView(ctx)
		.creatures.filter(({ dead }) => !dead)
		.sort((a, b) => Number(b.hostile) - Number(a.hostile) || a.distance - b.distance)[0];
}

export function fight(game: Game): Action | undefined {
	const creature = foe(game);
	if (!creature) return undefined;
	const working = game.fact('doing') === 'attack';
	return {
		id: 'fight',
		label: `Fight ${creature.name}`,
		icon: 'strike',
		key: 'X',
		command: { do: 'attack', targetAgentId: creature.id },
		working,
		spare: !creature.hostile && !working
	};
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
	const command: Command = { do: 'consume', itemId };
	return { id: 'remedy', label: `Use ${name}`, icon: 'spark', command, call: 'It would help now.' };
}
