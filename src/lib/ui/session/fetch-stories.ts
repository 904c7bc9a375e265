import address from 'virtual:heartwood/stories-address';
import type { StoryFile } from '$lib/story/storylet';

const edited: { files?: StoryFile[]; listener?: () => void } = {};
let fetched: StoryFile[] | undefined;

/** The shipped story. It is data and not a script, because a browser never asks twice for a script that failed. */
export async function fetchStories(): Promise<StoryFile[]> {
	if (import.meta.env.DEV) return edited.files ?? (await import('virtual:heartwood/stories')).default;
	try {
		return (fetched ??= (await (await fetch(address)).json()) as StoryFile[]);
	} catch (cause) {
		throw new Error('The story could not be fetched. Check the connection.', { cause });
	}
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
