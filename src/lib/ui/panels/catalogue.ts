import type { Component } from 'svelte';
import { capitalise } from '../../kernel/wording';
import type { PanelName } from '../../runtime/actions/panel-name';

export const TITLES: Record<PanelName, string> = {
	map: 'Map',
	look: 'Look',
	pack: 'Pack',
	crafting: 'Crafting',
	building: 'Building',
	trade: 'Trade',
	character: 'Character',
	vocation: 'Vocation',
	more: 'More',
	tales: 'Tales',
	playbill: 'Playbill',
	journal: 'Journal',
	book: 'Book',
	notes: "Maud's notes",
	moving: 'Move my game',
	settings: 'Settings'
};

/** Panels that share one button, and lead to each other. A panel's first pair is the one that counts. */
export const PAIRS: PanelName[][] = [
	['look', 'trade'],
	['crafting', 'building'],
	['character', 'vocation'],
	['journal', 'book'],
	['notes', 'journal']
];

/** Short lists, which on a phone rise no higher than a thumb reaches. */
export const LOW: PanelName[] = ['more', 'tales'];

/** Those that are ink on paper. */
export const PAPER: PanelName[] = ['book', 'notes'];

const modules = import.meta.glob<Component>('./*/*Panel.svelte', { import: 'default' });

export async function loadPanel(name: PanelName): Promise<Component> {
	return modules[`./${name}/${capitalise(name)}Panel.svelte`]!();
}
