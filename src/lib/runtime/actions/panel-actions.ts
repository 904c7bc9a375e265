import { isUseful } from '../../game/advice/attention';
import type { Game } from '../../game/game';
import { msg } from '../../kernel/wording';
import { t } from '../../language';
import type { Action } from './action';
import { campPanels } from './camp-actions';
import { companyPanel } from './theatre-actions';

/** The row under the picture, which never changes. */
export const ROW: Action[] = [
	{ id: 'pack', label: msg('Pack'), icon: 'pack', key: 'P', panel: 'pack' },
	{ id: 'journal', label: msg('Journal'), icon: 'quill', key: 'J', panel: 'journal' },
	{ id: 'settings', label: msg('Settings'), icon: 'sliders', key: 'O', panel: 'settings' },
	{ id: 'more', label: msg('More'), icon: 'more', key: 'I', panel: 'more' }
];

/** Every letter has a button already. */
export const CALL_SHEET: Action = {
	id: 'calls',
	label: msg('Call sheet'),
	icon: 'calendar',
	key: '0',
	panel: 'calls'
};

// prettier-ignore
const PANELS = {
	you: { id: 'you', label: msg('You'), icon: 'person', key: 'Y', panel: 'character' },
	make: { id: 'make', label: msg('Make'), icon: 'mallet', key: 'K', panel: 'crafting', spot: 'bench', prop: 'bench' },
	map: { id: 'map', label: msg('Map'), icon: 'map', key: 'M', panel: 'map', spot: 'signpost', prop: 'signpost' },
	look: { id: 'look', label: msg('Look'), icon: 'eye', key: 'L', panel: 'look' },
	today: { id: 'today', label: msg('Your day'), icon: 'sun', panel: 'today', spot: 'beside', prop: 'notebook' },
	trade: { id: 'trade', label: msg('Trade'), icon: 'trade', key: 'V', panel: 'trade', spot: 'occasion', prop: 'scales' }
} satisfies Record<string, Action>;

/** The ways to the panels that are not in the row. Each comes into the picture when it is first of use. */
export function panelActions(game: Game): Action[] {
	const handy = game.fact('form') === 'human' && !game.fact('dead') && !game.fact('in_danger');
	const choosing = game.fact('unspent_points') || game.fact('vocation_choices');
	const trades = handy && game.fact('company');
	return [
		{ ...PANELS.you, on: 'woodcutter', call: choosing ? t('You have something to choose.') : undefined },
		{ ...PANELS.make, spare: !handy || !isUseful(game, 'make') },
		{ ...PANELS.map, spare: !isUseful(game, 'map') },
		PANELS.look,
		{ ...PANELS.trade, spare: !trades, call: game.fact('offer_open') ? t('An offer is open.') : undefined },
		// It has the present's place once that is free, and never calls for attention.
		{ ...PANELS.today, spare: !handy || !isUseful(game, 'today') },
		CALL_SHEET,
		...campPanels(game),
		...companyPanel(game)
	];
}
