import { mount, unmount } from 'svelte';
import { t, verbatim } from '../../language';
import Confirm from './Confirm.svelte';

/** `offered`: the browser was given a download, and a page is never told what became of one. */
export type Delivery = 'offered' | 'shared' | 'cancelled';

/** Hands the player a file. Given as plain text, some browsers would add ".txt" to its name. */
export async function download(
	name: string,
	content: BlobPart,
	type = 'application/octet-stream'
): Promise<Delivery> {
	const file = new File([content], name, { type });
	// On an iPhone's home screen a download link may do nothing. The share sheet has "Save to Files".
	if (navigator.standalone && navigator.canShare?.({ files: [file] })) {
		// The sheet opens only in the moment of a press, which making the file may have outlasted.
		if (navigator.userActivation?.isActive === false && !(await pressedAgain(name))) return 'cancelled';
		try {
			await navigator.share({ files: [file] });
			return 'shared';
		} catch (error) {
			// The second means that the sheet is open already, after a double tap.
			if (['AbortError', 'InvalidStateError'].includes((error as DOMException).name)) return 'cancelled';
		}
	}
	const href = URL.createObjectURL(file);
	Object.assign(document.createElement('a'), { href, download: name }).click();
	// Safari asks before it reads the address, so the address has to outlive the click.
	addEventListener('pagehide', () => URL.revokeObjectURL(href), { once: true });
	return 'offered';
}

function pressedAgain(name: string): Promise<boolean> {
	return new Promise((resolve) => {
		const answer = (pressed: boolean) => (): void => {
			void unmount(dialog);
			resolve(pressed);
		};
		const dialog = mount(Confirm, {
			target: document.body,
			props: {
				question: t('{file} is ready', { file: verbatim(name) }),
				confirm: t('Save or share'),
				onconfirm: answer(true),
				oncancel: answer(false)
			}
		});
	});
}
