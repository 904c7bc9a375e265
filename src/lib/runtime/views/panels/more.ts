import type { Game } from '$lib/game/game';
import type { Action } from '../../actions/action';
import { axeName } from '../../actions/axe-name';
import { readOffer } from '../../actions/guidance';
import { panelActions } from '../../actions/panel-actions';
import { subjectOf, type Subject } from '../../actions/subject';

interface More {
	panels: Action[];
	deeds: Action[];
	/** Missing while the axe is too far off to be asked. */
	asking?: { name: string; subjects: Subject[] };
}

export function readMore(game: Game): More {
	const panels = panelActions(game);
	const { actions } = readOffer(game);
	const subjects = actions
		.flatMap((action) => (action.spare || !(action.on ?? action.spot) ? [] : (subjectOf(game, action) ?? [])))
		.filter(({ name }, index, all) => all.findIndex((other) => other.name === name) === index);
	return {
		panels,
		deeds: actions.filter(({ id }) => !panels.some((one) => one.id === id)),
		asking: game.fact('axe_near') ? { name: axeName(game), subjects } : undefined
	};
}
