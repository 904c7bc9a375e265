import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { linkTo, LONGEST_CHAT_MESSAGE, LONGEST_LINK, zipOf } from '../lib/authoring/share-link';
import { shippedData } from '../tooling/shipped-content';
import { endProgress, harmless, print } from './output';
import { userFolder } from './packs';
import { portablePacks } from './portable-packs';

const LOCAL_GAME = 'http://127.0.0.1:4173/';

const figure = (count: number): string => count.toLocaleString('en-GB');

/** False if the pack is too large for a link. */
export function share(path: string, { base, zip }: { base?: string; zip?: string }): boolean {
	const [{ name, sources } = { name: '', sources: [] }] = portablePacks([path], shippedData());
	endProgress();
	if (zip !== undefined) {
		writeFileSync(resolve(userFolder, zip), zipOf(sources), { flag: 'wx' });
		console.error(harmless(`Wrote ${zip}. A friend adds it with "Add a pack", in Settings.`));
		return true;
	}
	const link = linkTo(base ?? LOCAL_GAME, name, sources);
	const asFile = harmless(`send it as a file, with --zip "${name}.zip"`);
	if (link.length > LONGEST_LINK) {
		console.error(
			`This pack is too large for a link: ${figure(link.length)} characters, of at most ${figure(LONGEST_LINK)}. You can ${asFile}.`
		);
		return false;
	}
	print(link);
	if (base === undefined)
		console.error(
			'This link opens the game on this computer. For a friend, give the address of a hosted game with --base.'
		);
	if (link.length > LONGEST_CHAT_MESSAGE)
		console.error(`It is ${figure(link.length)} characters long. If a chat program cuts it, ${asFile}.`);
	return true;
}
