import type { Game } from '../../../game/game';
import { toldToday } from '../../../speech/diary/entries';
import { dayView, diaryView, type DayView } from '../../../speech/diary/view';

export function readDiary({ ctx }: Game): DayView[] {
	return diaryView(ctx);
}

export function readToday({ ctx }: Game): DayView | undefined {
	const told = toldToday(ctx);
	return told && dayView(ctx, told);
}

/** In days since 1970. */
export function readDate({ ctx }: Game): number {
	return ctx.calendar.today;
}
