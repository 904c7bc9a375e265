import address from 'virtual:heartwood/stories-address';
import { msg } from '$lib/kernel/wording';
import type { StoryFile } from '$lib/story/storylet';
import { divideStory, indexOf, Shelf, type Contents, type Volume } from '$lib/story/volumes';

// What the first moments of a stored game ask about. Fetching them together saves a round trip for each.
export const GREETING_NEEDS = ['visit.started', 'player.returned', 'phase.changed'].map(indexOf);
export const VALLEY_NEEDS = ['present', 'production', 'talk', 'tale', 'stage'].map(indexOf);

const fetched = new Map<string, Promise<unknown>>();
/** In `npm run dev` the story comes as one module, and is divided here. */
const dev: { contents?: Contents; onEdit?: () => void } = {};

/** The story is data and not a script, because a browser never asks twice for a script that failed. */
function fetchJson<T>(name: string, url: () => URL | string): Promise<T> {
	const answer =
		fetched.get(name) ??
		fetch(url())
			.then((response) => response.json())
			.catch((cause) => {
				fetched.delete(name);
				throw new Error(msg('The story could not be fetched. Check the connection.'), { cause });
			});
	fetched.set(name, answer);
	return answer as Promise<T>;
}

function divideHere(files: StoryFile[]): Contents {
	fetched.clear();
	return divideStory(files, (volume) => {
		const name = String(fetched.size);
		fetched.set(name, Promise.resolve(volume));
		return name;
	});
}

export async function fetchContents(): Promise<Contents> {
	if (!import.meta.env.DEV) return fetchJson(address, () => address);
	const { default: files } = await import('virtual:heartwood/stories');
	return (dev.contents ??= divideHere(files));
}

export function fetchVolume(name: string): Promise<Volume> {
	return fetchJson(name, () => new URL(name, new URL(address, location.href)));
}

/** The shipped story, whole. */
export async function fetchStories(): Promise<StoryFile[]> {
	const ink = Object.entries(await fetchContents()).filter(([need]) => need.startsWith('ink '));
	const names = new Set(ink.map(([, name]) => name));
	const shelf = new Shelf();
	for (const volume of await Promise.all([...names].map(fetchVolume))) shelf.add(volume);
	return shelf.files;
}

/** In `npm run dev`, hears of each edit to the story files. */
export function onStoriesEdited(listener: () => void): void {
	dev.onEdit = listener;
}

import.meta.hot?.accept('virtual:heartwood/stories', (module) => {
	if (!module) return;
	dev.contents = divideHere(module.default);
	dev.onEdit?.();
});
