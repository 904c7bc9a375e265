import { createRequire } from 'node:module';
import type { BrowserName, CompatData, Identifier } from '@mdn/browser-compat-data';
import type { Browser } from './oldest-browsers';

/** MDN's tables of what each browser has. */
export const support: CompatData = createRequire(import.meta.url)('@mdn/browser-compat-data');

/** A prefix counts, since the build adds those. */
export function lacks({ name, version }: Browser, feature: Identifier | undefined): boolean {
	const statements = feature?.__compat?.support[(name === 'ios' ? 'safari_ios' : name) as BrowserName];
	if (!statements) return false;
	return ![statements].flat().some(({ version_added, flags }) => {
		return version_added && !flags && parseFloat(version_added.replace('≤', '')) <= parseFloat(version);
	});
}

/** The static members of the web's APIs that one of the browsers lacks, such as `['URL', 'canParse']`. */
export function newerStatics(browsers: Browser[]): [owner: string, member: string][] {
	return Object.entries(support.api).flatMap(([owner, members]) =>
		Object.entries(members as Identifier)
			.filter(
				([name, feature]) =>
					name.endsWith('_static') && browsers.some((browser) => lacks(browser, feature as Identifier))
			)
			.map(([name]): [string, string] => [owner, name.replace('_static', '')])
	);
}
