import { asset } from '$app/paths';
import type { PlayablePack } from '$lib/game/packs/join-packs';

// Packs that are part of the page and not of the player's storage: a site's own, and one that is being tried.

let fetched: PlayablePack[] | undefined;
let tried: PlayablePack[] = [];

export function tryOut(pack: PlayablePack): void {
	tried = [pack];
}

/** The `site` command names their file in the page, so that a site without any asks for nothing. */
async function fetchPacks(): Promise<PlayablePack[]> {
	const address = document.querySelector<HTMLMetaElement>('meta[name="heartwood-packs"]')?.content;
	try {
		return address ? await (await fetch(asset(`/${address}`))).json() : [];
	} catch (cause) {
		throw new Error('This site’s own stories could not be fetched. Check the connection.', { cause });
	}
}

/** The built-in packs, then those given. A pack that is switched on takes the place of a built-in one of its name. */
export async function withBuiltIn<Pack extends PlayablePack>(
	packs: readonly Pack[]
): Promise<(Pack | PlayablePack)[]> {
	fetched ??= await fetchPacks();
	const chosen = [...packs, ...tried];
	const isReplaced = ({ name }: PlayablePack): boolean =>
		chosen.some((pack) => pack.name === name && pack.enabled !== false);
	return [...fetched.filter((pack) => !isReplaced(pack)), ...chosen];
}
