import type { ClientInit, HandleClientError } from '@sveltejs/kit';
import { messageOf } from '$lib/storage/errors';
import { updates } from '$lib/ui/safety/updates.svelte';
import { isCached } from '$lib/ui/session/cached';

export const init: ClientInit = () => {
	// A copy that cannot get as far as its story must still be able to update itself.
	if (isCached()) updates.start();
};

/** The page runs on the player's own device, so there is nothing to hide behind "Internal Error". */
export const handleError: HandleClientError = ({ error, status, message }) => {
	if (status === 404) return { message };
	console.error(error);
	return { message: messageOf(error) };
};
