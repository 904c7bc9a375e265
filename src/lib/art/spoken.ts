import { tIn } from '../language';

/** A tag's word, as it would be said. Translators find the game's own in picture-words.ts. */
export function spoken(word: string): string {
	return tIn('picture', word.replaceAll('_', ' '));
}
