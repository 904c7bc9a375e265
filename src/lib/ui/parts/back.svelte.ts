/* eslint-disable svelte/no-navigation-without-resolve -- The address never changes here. */
import { tick, untrack } from 'svelte';
import { afterNavigate, pushState, replaceState } from '$app/navigation';
import { page } from '$app/state';

/** Something that is open over the page, which Back closes. `state` is what `page.state` says of it meanwhile. */
interface Layer {
	close: () => void;
	state?: App.PageState;
}

/** A browser may drop a move through the history without a word. */
const MOVE_TIMEOUT_MS = 2000;

/** Bottom first. Each has a history entry of its own, since browsers skip entries that are added after a Back. */
let layers: Layer[] = [];
/** How many of those entries the browser has, up to the current one. */
let depth = 0;
/** A move back that was asked for here and has not ended. */
let move: { to: number; at: number } | undefined;
let usesHistory = true;

/**
 * Has Back call `close` while this is the top layer. Returns the way to take the layer off, which `close` should
 * lead to. If it does not, Back calls it again next time.
 */
export function onBack(close: Layer['close'], state?: App.PageState): () => void {
	const layer = { close, state };
	layers.push(layer);
	void updateHistory();
	return () => {
		layers = layers.filter((other) => other !== layer);
		void updateHistory();
	};
}

/** For the root layout. `reopen` is given the state of an entry that Forward has led to. */
export function followHistory(reopen: (state: App.PageState) => void): void {
	// The stage is a frame in the studio, and shares the studio's history.
	usesHistory = page.route.id !== '/studio/stage';
	afterNavigate(({ type }) => {
		if (type !== 'enter') return;
		// SvelteKit keeps an entry's state through a reload, but starts the page without it.
		depth = Math.min(depthOf(history.state?.['sveltekit:states'] ?? {}), history.length - 1);
		void updateHistory();
	});
	// Before other effects, which may add a layer that this move must not close.
	$effect.pre(() => {
		const { state } = page;
		untrack(() => usesHistory && depthOf(state) !== depth && arrive(state, reopen));
	});
}

/** Earlier releases gave a panel's entry no depth. */
const depthOf = (state: App.PageState): number => state.depth ?? (state.panel ? 1 : 0);

function arrive(state: App.PageState, reopen: (state: App.PageState) => void): void {
	const [from, to, asked] = [depth, depthOf(state), move?.to];
	[depth, move] = [to, undefined];
	if (to > from) reopen(state);
	else if (to !== asked) for (const { close } of layers.slice(to).reverse()) close();
	void updateHistory();
}

/** Gives the history one entry for each layer. It waits a tick, so that a layer which replaces another moves nothing. */
async function updateHistory(): Promise<void> {
	await tick();
	if (move && performance.now() - move.at < MOVE_TIMEOUT_MS) return;
	// An empty address would lose the fragment, which on the shared page holds the pack.
	const { href } = location;
	const state = stateAt(usesHistory ? depth : layers.length);
	if ((['depth', 'panel', 'openAt'] as const).some((key) => state[key] !== page.state[key])) {
		replaceState(href, state);
		// A panel that closes takes the layers inside it along.
		return updateHistory();
	}
	while (usesHistory && depth < layers.length) pushState(href, stateAt(++depth));
	if (depth <= layers.length) return;
	move = { to: layers.length, at: performance.now() };
	history.go(layers.length - depth);
}

function stateAt(entries: number): App.PageState {
	return Object.assign(
		entries ? { depth: entries } : {},
		...layers.slice(0, entries).map(({ state }) => state)
	);
}
