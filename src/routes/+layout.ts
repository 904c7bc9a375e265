import { browser } from '$app/environment';
import { language } from '$lib/runtime/language/language.svelte';
import type { LayoutLoad } from './$types';

export const prerender = true;
/** Each page is built as a folder. In the browser, a slash must not be added to an address that ends in `index.html`. */
export const trailingSlash = browser ? 'ignore' : 'always';

/** No page is drawn before its language is there. */
export const load: LayoutLoad = async ({ route }) => {
	if (browser) await language.open(route.id);
};
