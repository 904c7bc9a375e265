import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dataEntries, numberEntries } from '../lib/authoring/translation/data-entries';
import { distinct, type Entry } from '../lib/authoring/translation/entry';
import { codeOf } from '../lib/authoring/translation/pack-entries';
import { storyEntries } from '../lib/authoring/translation/story-entries';
import { checkShipped, contentFolder, shippedSources } from './shipped-content';

/** Generated, since the package has no source to read the screen's texts from. */
export const SCREEN_TEXTS = 'translations/screen.json';

export function screenTexts(): Entry[] {
	return JSON.parse(readFileSync(join(contentFolder, SCREEN_TEXTS), 'utf8'));
}

/** All that the game shows a player. */
export function gameEntries(story = checkShipped()): Entry[] {
	const { data } = story;
	const told = storyEntries(story, data, codeOf(shippedSources().sources));
	// The screen's come first: they are needed soonest, and a text is listed only once.
	return distinct([...screenTexts(), ...numberEntries(data), ...dataEntries(data), ...told]);
}
