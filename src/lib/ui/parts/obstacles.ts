import { SvelteSet } from 'svelte/reactivity';

/** What a bubble must not cover, besides the figures. */
export const obstacles = new SvelteSet<Element>();

/** An attachment: the bubbles keep clear of this element for as long as it is there. */
export function obstacle(element: Element): () => void {
	obstacles.add(element);
	return () => obstacles.delete(element);
}
