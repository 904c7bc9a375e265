import address from 'virtual:heartwood/stories-address';
import type { StoryFile } from '$lib/story/storylet';
import { bindIn, volumesOf, type IndexedFile, type LineIds, type Volume } from '$lib/story/volumes';

const edited: { files?: StoryFile[]; listener?: () => void } = {};
const asked = new Map<string, Promise<unknown>>();

/** The story is data and not a script, because a browser never asks twice for a script that failed. */
async function fetchJson<T>(url: string | URL): Promise<T> {
	try {
		return (await (await fetch(url)).json()) as T;
	} catch (cause) {
		throw new Error('The story could not be fetched. Check the connection.', { cause });
	}
}

function fetchOnce<T>(url: string): Promise<T> {
	const answer = asked.get(url) ?? fetchJson(url);
	asked.set(url, answer);
	answer.catch(() => asked.delete(url));
	return answer as Promise<T>;
}

/** The shipped story with its pages blank. In `npm run dev` it comes whole. */
export async function fetchIndex(): Promise<IndexedFile[]> {
	if (import.meta.env.DEV) return edited.files ?? (await import('virtual:heartwood/stories')).default;
	return fetchOnce(address.index);
}

export async function fetchLineIds(): Promise<LineIds | undefined> {
	return import.meta.env.DEV ? undefined : fetchOnce(address.lineIds);
}

export function fetchVolume(name: string): Promise<Volume> {
	return fetchJson(new URL(name, new URL(address.index, location.href)));
}

/** The shipped story, whole. */
export async function fetchStories(): Promise<StoryFile[]> {
	const files = await fetchIndex();
	for (const volume of await Promise.all(volumesOf(files).map(fetchVolume))) bindIn(files, volume);
	return files;
}

/** In `npm run dev`, hears of each edit to the story files. */
export function onStoriesEdited(listener: () => void): void {
	edited.listener = listener;
}

import.meta.hot?.accept('virtual:heartwood/stories', (module) => {
	if (!module) return;
	edited.files = module.default;
	edited.listener?.();
});
