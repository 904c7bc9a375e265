import { isAtCamp } from '../../daily/camp/at-camp';
import { isUseful } from '../../game/advice/attention';
import type { Game } from '../../game/game';
import { t, tIn, verbatim } from '../../language';
import { readVisitor } from '../views/camp';
import type { Action } from './action';

export function visitor(game: Game): Action | undefined {
	const here = game.fact('visitor_waiting') ? readVisitor(game) : undefined;
	const command = { do: 'meet_visitor' } as const;
	return (
		here && {
			id: 'visitor',
			label: t('Meet the visitor: {name}', { name: here.name }),
			caption: t('Meet'),
			icon: 'talk',
			on: 'visitor',
			spot: 'occasion',
			command
		}
	);
}

/** The ways to the tree, the ornaments and the almanac. They are in the picture only at the camp. */
export function campPanels(game: Game): Action[] {
	const { tree } = game.ctx.daily;
	const atCamp = isAtCamp(game.ctx) && !game.fact('in_danger');
	const toPlant = !tree && isUseful(game, 'plant');
	const hasNew = game.fact('ornaments_new') > 0;
	const actions: (Action | false)[] = [
		toPlant && {
			id: 'tree',
			label: t('Plant a tree'),
			caption: tIn('verb', 'Plant'),
			icon: 'tree',
			panel: 'tree',
			on: 'own_tree',
			spare: !atCamp
		},
		Boolean(tree) && { id: 'tree', label: t('Your tree'), icon: 'tree', panel: 'tree' },
		(Boolean(tree) || hasNew || game.fact('ornaments_up') > 0) && {
			id: 'camp',
			label: tree ? t('{tree_name} and the camp', { tree_name: verbatim(tree.name) }) : t('Your camp'),
			caption: tree && verbatim(tree.name),
			icon: 'tent',
			panel: 'camp',
			on: tree && 'own_tree',
			spare: !atCamp
		},
		isUseful(game, 'table') && {
			id: 'table',
			label: t('Visitors'),
			icon: 'bird',
			panel: 'visitors',
			on: 'table',
			spare: !atCamp
		}
	];
	return actions.filter((action) => action !== false);
}
