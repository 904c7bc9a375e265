import { setOwn } from '../../kernel/values';
import type { SpeechContext } from '../context';

export function noteDown({ speech, calendar }: SpeechContext, key: string, text: string): void {
	setOwn(speech.notes, key, { text, day: calendar.elapsed });
}

/** What Maud has noted about the player, newest first. */
export function notesView({
	speech,
	calendar
}: SpeechContext): { key: string; text: string; daysAgo: number }[] {
	return Object.entries(speech.notes)
		.map(([key, { text, day }]) => ({ key, text, daysAgo: calendar.elapsed - day }))
		.reverse();
}
