import type { ClientInit, HandleClientError } from '@sveltejs/kit';
import { msg } from '$lib/kernel/wording';
import { pageAddress } from '$lib/runtime/offline/page-address';
import { messageOf } from '$lib/storage/database/errors';
import { hideBlockedApis } from '$lib/storage/device/blocked-apis';
import { isLostPart, lostParts } from '$lib/runtime/offline/lost-parts.svelte';
import { updates } from '$lib/runtime/offline/updates.svelte';
import { isCached } from '$lib/runtime/offline/cached';
import { fetchAhead } from '$lib/ui/play/head-start';

export const init: ClientInit = () => {
	hideBlockedApis();
	lostParts.listen();
	// A copy that cannot get as far as its story must still be able to update itself.
	if (isCached()) updates.watch();
	if (location.pathname === pageAddress()) fetchAhead();
};

/** The page runs on the player's own device, so there is nothing to hide behind "Internal Error". */
export const handleError: HandleClientError = ({ error, status, message }) => {
	if (status === 404) return { message };
	console.error(error);
	const lost = msg('Part of the game could not be fetched. Check the connection, then try again.');
	return { message: isLostPart(error) ? lost : messageOf(error) };
};
