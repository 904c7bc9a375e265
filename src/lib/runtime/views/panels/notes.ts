import type { Game } from '../../../game/game';
import { notesView } from '../../../speech/notes/notes';

export function notebookView({ ctx }: Game): { player: string; notes: ReturnType<typeof notesView> } {
	return { player: ctx.speech.player, notes: notesView(ctx) };
}

export function birthdayView({ ctx }: Game): { day: number; month: number } | undefined {
	return ctx.calendar.birthday && { ...ctx.calendar.birthday };
}
