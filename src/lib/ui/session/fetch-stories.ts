import address from 'virtual:heartwood/stories-address';
import type { StoryFile } from '$lib/story/storylet';
import { volumesOf, type IndexedFile, type Volume } from '$lib/story/volumes';

const edited: { files?: StoryFile[]; listener?: () => void } = {};
let index: Promise<IndexedFile[]> | undefined;

/** The story is data and not a script, because a browser never asks twice for a script that failed. */
async function fetchJson<T>(url: string | URL): Promise<T> {
	try {
		return (await (await fetch(url)).json()) as T;
	} catch (cause) {
		throw new Error('The story could not be fetched. Check the connection.', { cause });
	}
}

/** The shipped story without its ink. In `npm run dev` the ink comes with it. */
export async function fetchIndex(): Promise<IndexedFile[]> {
	if (import.meta.env.DEV) return edited.files ?? (await import('virtual:heartwood/stories')).default;
	return (index ??= fetchJson<IndexedFile[]>(address).catch((error) => {
		index = undefined;
		throw error;
	}));
}

export function fetchVolume(name: string): Promise<Volume> {
	return fetchJson(new URL(name, new URL(address, location.href)));
}

/** The shipped story, whole. */
export async function fetchStories(): Promise<StoryFile[]> {
	const files = await fetchIndex();
	const ink: Volume = Object.assign({}, ...(await Promise.all(volumesOf(files).map(fetchVolume))));
	return files.map((file) => ({ ...file, ink: ink[file.path] ?? file.ink, volume: undefined }));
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
