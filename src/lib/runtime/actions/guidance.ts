import { advise } from '../../game/advice/advise';
import { wantedItems } from '../../game/advice/wanted';
import type { Game } from '../../game/game';
import type { Command } from '../../kernel/commands';
import { hint } from '../../daily/hint';
import { msg } from '../../kernel/wording';
import type { Action } from './action';
import { using } from './danger-actions';
import { offeredActions } from './offered';
import { keepProminent } from './prominence';
import { THEATRE_STEPS } from './theatre-actions';

/** What the picture offers, the sentence under it, and the one action that is lit. */
interface Offer {
	actions: Action[];
	text: string;
	alarming?: boolean;
	marked?: Action;
}

/** These are offered only when the advice names them. */
const WAYS_ON: Record<string, Action> = {
	travel: { id: 'go', label: msg('Go there'), icon: 'steps', key: 'H', spot: 'way' },
	stop: { id: 'stop', label: msg('Stop'), icon: 'halt', key: 'S', spot: 'way' },
	skip: { id: 'skip', label: msg('Not now'), icon: 'close', key: 'S', spot: 'way' }
};
/** The actions that open the panel in which a command is given. */
const DOORS: Record<string, string> = {
	craft: 'make',
	get_recipes: 'make',
	perform: 'perform',
	get_production: 'company'
};

export function readOffer(game: Game): Offer {
	const next = hint(game.ctx);
	const { text, alarming, step, aside } = advise(game, next);
	const wanted = [
		...(step?.do === 'harvest' ? [step.itemId] : []),
		...(next ? wantedItems(game, next.goal) : [])
	];
	const actions = offeredActions(game, wanted);
	const [marked] = [step, aside].map((command) => {
		const action = command && actionFor(game, command, actions);
		if (action && !actions.some(({ id }) => id === action.id)) actions.push(action);
		return action;
	});
	return { actions: keepProminent(game, actions, marked), text, alarming, marked };
}

function actionFor(game: Game, command: Command, offered: Action[]): Action | undefined {
	const way = WAYS_ON[command.do] ?? THEATRE_STEPS[command.do];
	if (way) return { ...way, command };
	const sent = JSON.stringify(command);
	const door = command.do === 'get_camp' ? (game.fact('tree_planted') ? 'table' : 'tree') : DOORS[command.do];
	const found = offered.find((action) => action.id === door || JSON.stringify(action.command) === sent);
	return found ?? (command.do === 'consume' ? using(game, command.itemId, 'use') : undefined);
}
