import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Manifest, ManifestChunk } from 'vite';

const TEMPLATE = '<template id="heartwood-next"></template>';

/**
 * Lists in the game's page the scripts that follow the game's own, by their names in `vite.config.ts`. The script in
 * app.html asks for them, well before the game could. A first visit begins without storage, so that is left for later.
 */
export function listNextScripts(site: string, manifest: Manifest): void {
	const page = join(site, 'index.html');
	const html = readFileSync(page, 'utf8');
	const chunk = (name: string): ManifestChunk => {
		const found = Object.values(manifest).find((one) => one.name === name && one.file.endsWith('.js'));
		if (!found) throw new Error(`The build has no script named "${name}".`);
		return found;
	};
	const game = chunk('game').file;
	const root = [...html.matchAll(/href="([^"]*)"/g)]
		.map(([, address = '']) => address)
		.find((address) => address.endsWith(game))
		?.slice(0, -game.length);
	if (root === undefined || !html.includes(TEMPLATE))
		throw new Error(`${page} has no place for the scripts that follow the game's.`);
	const links = (name: string, more = ''): string[] => [
		`<link rel="modulepreload" href="${root}${chunk(name).file}"${more}>`,
		...(chunk(name).css ?? []).map(
			(file) => `<link rel="preload" as="style" crossorigin href="${root}${file}">`
		)
	];
	const all = [...links('story'), ...links('valley'), ...links('storage', ' data-cached')].join('');
	const filled = TEMPLATE.replace('><', () => ` data-after="${game}">${all}<`);
	writeFileSync(
		page,
		html.replace(TEMPLATE, () => filled)
	);
}
