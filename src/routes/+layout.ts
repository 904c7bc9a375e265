import { browser } from '$app/environment';

export const prerender = true;
/** Each page is built as a folder. In the browser, a slash must not be added to an address that ends in `index.html`. */
export const trailingSlash = browser ? 'ignore' : 'always';
