import type { StorageTrouble } from '$lib/storage/database/errors';

export const TROUBLES: Record<StorageTrouble, string> = {
	full: 'This device’s storage is full. You can keep playing, and saving resumes once there is room. Until then, export the game before you leave.',
	blocked:
		'Cookies and site data are blocked here, so the browser will store nothing. You can keep playing. To keep this game, export it, allow them for this site, then reload and import it.',
	unavailable:
		'The browser’s storage does not answer. You can keep playing, and saving resumes if it comes back. Until then, export the game before you leave.',
	occupied:
		'Storage did not answer when this game began, and it holds an earlier one, which is untouched. Reload to go back to that one; export first if you want to keep this.'
};

export function describeClearing(lostEntries: number): string {
	const entries =
		lostEntries === 1 ? 'one earlier entry' : `${lostEntries.toLocaleString('en')} earlier entries`;
	const journal = lostEntries > 0 ? `${entries} of the journal, ` : '';
	return `Your game, packs and settings have been saved again from this page. What it could not keep: ${journal}the backups and any drafts in the studio.`;
}

export function moment(time: number): string {
	return new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
}
