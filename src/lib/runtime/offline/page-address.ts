import { resolve } from '$app/paths';

/** Whether this page was opened by its file's name. Some hosts, such as itch.io, refuse a folder's address. */
function isOpenedByFile(): boolean {
	return globalThis.location?.pathname.endsWith('/index.html') ?? false;
}

/** The path of one of the site's pages, in the form by which this one was opened. Every link between pages uses it. */
export function pageAddress(folder: '' | 'studio/' | 'studio/stage/' | 'shared/' | 'reminder/' = ''): string {
	return resolve('/') + folder + (isOpenedByFile() ? 'index.html' : '');
}
