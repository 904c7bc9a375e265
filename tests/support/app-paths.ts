/** SvelteKit's `$app/paths` for unit tests, in which the site is at the root. */
export const asset = (path: string) => path;
