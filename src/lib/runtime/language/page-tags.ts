import type { Writing } from './tags';

/** Tells the browser what language the page is in. `shipped` is the game's own translation in use, which has a manifest. */
export function declareLanguage(tag: string, dir: Writing['dir'], shipped?: string): void {
	Object.assign(document.documentElement, { lang: tag, dir });
	const link = document.querySelector<HTMLLinkElement>('link[rel=manifest]');
	const address = link?.href.replace(
		/(\.[\w-]+)?\.webmanifest$/,
		`${shipped ? `.${shipped}` : ''}.webmanifest`
	);
	if (link && address && address !== link.href) link.href = address;
}
