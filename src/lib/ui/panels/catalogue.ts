import type { Component } from 'svelte';
import { capitalise, msg } from '../../kernel/wording';
import type { PanelName } from '../../runtime/actions/panel-name';

export const TITLES: Record<PanelName, string> = {
	map: msg('Map'),
	look: msg('Look'),
	pack: msg('Pack'),
	crafting: msg('Crafting'),
	building: msg('Building'),
	trade: msg('Trade'),
	character: msg('Character'),
	vocation: msg('Vocation'),
	more: msg('More'),
	tales: msg('Tales'),
	playbill: msg('Playbill'),
	journal: msg('Journal'),
	book: msg('Book'),
	notes: msg("Maud's notes"),
	today: msg('Your day'),
	mark: msg('Mark a day'),
	calls: msg('Call sheet'),
	company: msg('Company'),
	camp: msg('Camp'),
	tree: msg('Tree'),
	visitors: msg('Visitors'),
	moving: msg('Move my game'),
	settings: msg('Settings')
};

/** Panels that share one button, and lead to each other. A panel's first pair is the one that counts. */
export const PAIRS: PanelName[][] = [
	['look', 'trade'],
	['crafting', 'building'],
	['character', 'vocation'],
	['journal', 'book'],
	['notes', 'journal'],
	['today', 'mark'],
	['camp', 'tree', 'visitors']
];

/** Short lists, which on a phone rise no higher than a thumb reaches. */
export const LOW: PanelName[] = ['more', 'tales', 'today', 'mark'];

/** Those that are ink on paper. */
export const PAPER: PanelName[] = ['book', 'notes', 'today', 'mark', 'calls', 'tree', 'visitors'];

const modules = import.meta.glob<Component>('./*/*Panel.svelte', { import: 'default' });

const loaded: Partial<Record<PanelName, Component>> = {};

/** A panel that has been loaded is given at once, so that it is drawn in the same frame as its sheet. */
export function loadPanel(name: PanelName): Component | Promise<Component> {
	return (
		loaded[name] ??
		modules[`./${name}/${capitalise(name)}Panel.svelte`]!().then((panel) => (loaded[name] = panel))
	);
}

/** Loads the panels that are opened most, one in each idle moment. A failure is reported when the panel is opened. */
export async function loadAhead(): Promise<void> {
	for (const name of ['pack', 'more', 'map', 'journal', 'settings'] as const) {
		// Safari has no idle callback.
		await new Promise((idle) => {
			if (window.requestIdleCallback) window.requestIdleCallback(idle);
			else setTimeout(idle, 200);
		});
		await Promise.allSettled([loadPanel(name)]);
	}
}
