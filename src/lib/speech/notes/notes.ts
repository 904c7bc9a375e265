import { daysSince, stampToday } from '../../kernel/calendar/stamps';
import { setOwn } from '../../kernel/values';
import type { SpeechContext } from '../context';

export function noteDown(ctx: SpeechContext, key: string, text: string): void {
	const storylet = ctx.speech.floor?.progress.storylet;
	setOwn(ctx.speech.notes, key, { text, stamp: stampToday(ctx), ...(storylet && { storylet }) });
}

/** What Maud has noted about the player, newest first. */
export function notesView(ctx: SpeechContext): { key: string; text: string; daysAgo: number }[] {
	return Object.entries(ctx.speech.notes)
		.map(([key, { text, stamp }]) => ({ key, text, daysAgo: daysSince(ctx, stamp) }))
		.reverse();
}
