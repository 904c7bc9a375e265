import { asset } from '$app/paths';
import { updated } from '$app/state';
import { lostParts } from './lost-parts.svelte';

const KEY = 'heartwood.reloaded';
const LEAST_BETWEEN_MS = 60_000;

/** Whether loading the page again would bring the lost parts: the host now has them, or has a new version. */
export async function reloadWouldHelp(): Promise<boolean> {
	return (await updated.check()) || (lostParts.code && (await refetchLost()));
}

/** False if it has just been tried, or if that cannot be known: a page must never reload in a loop. */
export function claimReload(): boolean {
	try {
		if (Math.abs(Date.now() - Number(sessionStorage.getItem(KEY))) < LEAST_BETWEEN_MS) return false;
		sessionStorage.setItem(KEY, String(Date.now()));
		return true;
	} catch {
		return false;
	}
}

/** True if all of them came. WebKit remembers a failed preload through a reload, until the file is fetched again. */
export async function refetchLost(): Promise<boolean> {
	// WebKit may name no address, and then any answer from the host has to do.
	const addresses = lostParts.addresses.length
		? new Set(lostParts.addresses)
		: [asset('/manifest.webmanifest')];
	return (await Promise.all([...addresses].map(arrives))).every(Boolean);
}

function arrives(address: string): Promise<boolean> {
	return fetch(address, { cache: 'reload' }).then(
		({ ok, headers }) => ok && !headers.get('Content-Type')?.includes('html'),
		() => false
	);
}
