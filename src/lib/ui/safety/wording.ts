import { msg } from '$lib/kernel/wording';
import { locale, t } from '$lib/language';
import type { StorageTrouble } from '$lib/storage/database/errors';

export const TROUBLES: Record<StorageTrouble, string> = {
	full: msg(
		'This device’s storage is full. You can keep playing, and saving resumes once there is room. Until then, export the game before you leave.'
	),
	blocked: msg(
		'Cookies and site data are blocked here, so the browser will store nothing. You can keep playing. To keep this game, export it, allow them for this site, then reload and import it.'
	),
	unavailable: msg(
		'The browser’s storage does not answer. You can keep playing, and saving resumes if it comes back. Until then, export the game before you leave.'
	),
	occupied: msg(
		'Storage did not answer when this game began, and it holds an earlier one, which is untouched. Reload to go back to that one; export first if you want to keep this.'
	)
};

export function describeClearing(lostEntries: number): string {
	return t(
		lostEntries > 0
			? 'Your game, packs and settings have been saved again from this page. What it could not keep: {count, plural, =1 {one earlier entry} other {# earlier entries}} of the journal, the backups and any drafts in the studio.'
			: 'Your game, packs and settings have been saved again from this page. What it could not keep: the backups and any drafts in the studio.',
		{ count: lostEntries }
	);
}

export function moment(time: number): string {
	// English is read in many countries, so there the device decides how a date is written.
	const style = locale().startsWith('en-') ? undefined : locale();
	return new Date(time).toLocaleString(style, { dateStyle: 'medium', timeStyle: 'short' });
}
