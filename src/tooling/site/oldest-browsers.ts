import { readFileSync } from 'node:fs';

export interface Browser {
	/** As Vite names it: `chrome`, `firefox`, `safari` or `ios`. */
	name: string;
	version: string;
}

/** The `browserslist` of package.json, which ESLint reads too. */
export function oldestBrowsers(): Browser[] {
	const { browserslist }: { browserslist: string[] } = JSON.parse(readFileSync('package.json', 'utf8'));
	return browserslist.map((line) => {
		const [, name, version] = /^([a-z]+)\w* >= ([\d.]+)$/.exec(line) ?? [];
		if (!name || !version) throw new Error(`browserslist: "${line}" is not of the form "safari >= 16.4".`);
		return { name, version };
	});
}
