import type { ClientInit, HandleClientError } from '@sveltejs/kit';
import { dev } from '$app/environment';
import { messageOf } from '$lib/storage/errors';
import { updates } from '$lib/ui/safety/updates.svelte';

export const init: ClientInit = () => {
	// In development the cache would hide every edit.
	if (!dev) updates.start();
};

/** The page runs on the player's own device, so there is nothing to hide behind "Internal Error". */
export const handleError: HandleClientError = ({ error, status, message }) => {
	if (status === 404) return { message };
	console.error(error);
	return { message: messageOf(error) };
};
