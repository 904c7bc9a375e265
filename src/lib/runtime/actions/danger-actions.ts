import { fightWith, foes } from '../../game/advice/fights';
import { remedy as remedyCarried } from '../../game/advice/supplies';
import type { Game } from '../../game/game';
import { t, tIn } from '../../language';
import type { Action } from './action';

export function fights(game: Game): Action[] {
	const [first, ...others] = foes(game);
	// The order of the buttons must not follow the fight, or the focus would jump.
	const creatures = first ? [first, ...others].sort((a, b) => (a.id < b.id ? -1 : 1)) : [];
	return creatures.map(({ id, name }) => ({
		id: `fight.${id}`,
		label: t('Fight {creature}', { creature: name }),
		caption: tIn('verb', 'Fight'),
		icon: 'strike',
		key: id === first?.id ? 'X' : undefined,
		on: id,
		spot: 'occasion',
		command: fightWith(id),
		working: game.ctx.world.job?.target === id
	}));
}

export function using({ ctx }: Game, item: string, id: string): Action {
	const label = t('Use {item}', { item: ctx.data.items[item]?.name });
	return {
		id,
		label,
		caption: tIn('verb', 'Use'),
		icon: 'spark',
		spot: 'beside',
		item,
		command: { do: 'consume', itemId: item }
	};
}

export function remedy(game: Game): Action | undefined {
	const item = game.fact('form') === 'human' && remedyCarried(game.ctx);
	return item ? using(game, item, 'remedy') : undefined;
}
