import type { StorageTrouble } from '$lib/storage/database/errors';

export const TROUBLES: Record<StorageTrouble, string> = {
	full: 'This device’s storage is full. You can keep playing, and saving resumes once there is room. Until then, export the game before you leave.',
	unavailable:
		'The browser’s storage is blocked or does not answer. You can keep playing, and saving resumes if it comes back. Until then, export the game before you leave.',
	occupied:
		'Storage was out of reach when this game began, and it holds an earlier one, which is untouched. Reload to go back to that one; export first if you want to keep this.'
};

export function moment(time: number): string {
	return new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
}
