import { createHash } from 'node:crypto';
import {
	cpSync,
	existsSync,
	mkdirSync,
	readdirSync,
	readFileSync,
	rmSync,
	statSync,
	writeFileSync
} from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { rebuildPack } from '../lib/authoring/check-pack';
import { counted } from '../lib/kernel/wording';
import { shippedData } from '../tooling/shipped-content';
import { writeOfflineList } from '../tooling/site/offline-list';
import { builtGame } from './built-game';
import { endProgress, harmless, print } from './output';
import { userFolder } from './packs';
import { portablePacks } from './portable-packs';
import { UsageError } from './usage';

const PLAYING = ['index.html', 'shared/index.html'];
/** Has every page use the site's own database. */
const OWN_SAVE = '<meta name="heartwood-site" content="" />';

/** Copies the built game, and names a file of compiled packs in its pages. */
export function site(paths: string[], { out }: { out: string }): void {
	const game = builtGame();
	const folder = resolve(userFolder, out);
	refuseToWriteOver(folder, out, game);
	const shipped = shippedData();
	const packs = portablePacks(paths, shipped).map(({ name, sources }) => ({
		name,
		...rebuildPack(sources, shipped)
	}));
	endProgress();
	const text = JSON.stringify(packs);
	const address = `_app/immutable/packs.${createHash('sha256').update(text).digest('hex').slice(0, 12)}.json`;

	mkdirSync(folder, { recursive: true });
	rmSync(join(folder, '_app'), { recursive: true, force: true });
	cpSync(game, folder, { recursive: true });
	writeFileSync(join(folder, address), text);
	for (const name of readdirSync(game, { recursive: true, encoding: 'utf8' }).filter((name) =>
		name.endsWith('.html')
	)) {
		const tag = PLAYING.includes(name.replaceAll(sep, '/'))
			? `<meta name="heartwood-packs" content="${address}" />`
			: '';
		const page = readFileSync(join(game, name), 'utf8');
		writeFileSync(join(folder, name), page.replace('</head>', `${OWN_SAVE}${tag}</head>`));
	}
	writeOfflineList(folder);
	print(
		harmless(
			`Wrote the game to ${out}, with ${counted(packs.length, 'pack')}: ${packs.map(({ name }) => name).join(', ')}.`
		)
	);
}

/** An earlier site is brought up to date, and the host's own files in it are left. Any other folder must be empty. */
function refuseToWriteOver(folder: string, name: string, game: string): void {
	if (`${folder}${sep}`.startsWith(`${game}${sep}`))
		throw new UsageError(`"${name}" is the built game itself. Choose another folder.`);
	if (!existsSync(folder)) return;
	if (!statSync(folder).isDirectory()) throw new UsageError(`"${name}" is a file. --out needs a folder.`);
	const page = join(folder, 'index.html');
	const ours = existsSync(page) && readFileSync(page, 'utf8').includes('name="heartwood-packs" content');
	if (!ours && readdirSync(folder).some((entry) => !entry.startsWith('.')))
		throw new UsageError(
			`"${name}" is not empty, and holds no site that this command wrote. Choose another folder.`
		);
}
