import { reject, type Rejection } from '../../kernel/commands';
import type { SpeechContext } from '../context';
import { cleanTyped } from '../naming/naming';

export function checkWords({ data }: SpeechContext, typed = ''): Rejection | undefined {
	const limit = data.diary.maxLetters;
	return [...cleanTyped(typed)].length > limit ? reject('WordsTooLong', { limit }) : undefined;
}

/** The field of an entry, or nothing if the line is blank. */
export function wordsField(typed = ''): { words?: string } {
	const words = cleanTyped(typed);
	return words ? { words } : {};
}
