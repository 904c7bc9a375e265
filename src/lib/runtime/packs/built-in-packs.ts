import { asset } from '$app/paths';
import type { PlayablePack } from '$lib/game/packs/join-packs';
import { isSamePack } from './likeness';

// Packs that are part of the page and not of the player's storage: a site's own, and one that is being tried.

let fetched: PlayablePack[] | undefined;
let tried: PlayablePack[] = [];

export function tryOut(pack: PlayablePack): void {
	tried = [pack];
}

/** The `site` command names their file in the page, so that a site without any asks for nothing. */
function addressOfPacks(): string | undefined {
	return document.querySelector<HTMLMetaElement>('meta[name="heartwood-packs"]')?.content;
}

export function hasBuiltInPacks(): boolean {
	return Boolean(addressOfPacks()) || tried.length > 0;
}

export async function fetchBuiltInPacks(): Promise<void> {
	const address = addressOfPacks();
	try {
		fetched ??= address ? await (await fetch(asset(`/${address}`))).json() : [];
	} catch (cause) {
		throw new Error('The story could not be fetched. Check the connection.', { cause });
	}
}

/** The built-in packs fetched so far, except any that an enabled pack of the same name or id replaces. */
export function builtInPacks(installed: readonly PlayablePack[]): PlayablePack[] {
	const isReplaced = (own: PlayablePack): boolean =>
		[...installed, ...tried].some(
			(pack) => (pack.name === own.name || isSamePack(pack, own)) && pack.enabled !== false
		);
	return [...(fetched ?? []).filter((pack) => !isReplaced(pack)), ...tried];
}

export function withBuiltIn(installed: readonly PlayablePack[]): PlayablePack[] {
	return [...builtInPacks(installed), ...installed];
}
