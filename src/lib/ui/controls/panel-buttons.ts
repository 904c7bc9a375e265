import type { Game } from '../../game/game';
import type { FactOf } from '../../kernel/facts';
import type { IconName } from '../parts/icons';
import type { PanelName } from '../parts/panel';

/** A button in the row that leads to the panels. */
export interface PanelButton {
	panel: PanelName;
	label: string;
	icon: IconName;
	key: string;
	/** It appears once any of these facts has reached its number. They only ever grow, so it never goes away. */
	after?: Partial<Record<FactOf<number>, number>>;
}

const SETTLED_IN = { day: 2, minutes_played: 7 };

// prettier-ignore
export const PANEL_BUTTONS: PanelButton[] = [
	{ panel: 'character', label: 'You', icon: 'person', key: 'Y',
		after: { level: 1, 'count.hurt': 1, 'count.form.changed': 1, 'count.skill.recommended': 1 } },
	{ panel: 'crafting', label: 'Make', icon: 'mallet', key: 'K',
		after: { 'count.work.finished': 6, 'count.ate': 1, 'count.recipe.learned': 1, 'count.crafted': 1 } },
	{ panel: 'map', label: 'Map', icon: 'map', key: 'M',
		after: { 'count.work.finished': 4, 'count.moved': 1, minutes_played: 3 } },
	{ panel: 'look', label: 'Look', icon: 'eye', key: 'L',
		after: { 'count.work.finished': 3, 'count.moved': 1, 'count.dropped': 1, minutes_played: 2 } },
	{ panel: 'pack', label: 'Pack', icon: 'pack', key: 'P',
		after: { 'count.work.finished': 1, 'count.received': 1, 'count.picked_up': 1, minutes_played: 2 } },
	{ panel: 'journal', label: 'Journal', icon: 'quill', key: 'J' },
	{ panel: 'settings', label: 'Settings', icon: 'sliders', key: 'O' }
];

export function isOpen(game: Game, { after }: PanelButton): boolean {
	if (!after) return true;
	const reached = ([fact, least = 0]: [string, number?]): boolean =>
		game.fact(fact as FactOf<number>) >= least;
	return Object.entries(after).some(reached) || Object.entries(SETTLED_IN).some(reached);
}
