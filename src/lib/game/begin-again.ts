import { carryCamp, isKeptStage } from '../daily/camp/carry-over';
import { stampToday } from '../kernel/calendar/stamps';
import { carryOver } from '../speech/keepsakes/carry-over';
import type { Game } from './game';

/** Makes `fresh`, a game that has not begun, the next run of `old`: it has the book, Maud's notes, the tree, the camp's ornaments, its visitors and the days together. */
export function beginAgain(old: Game, fresh: Game): void {
	if (!old.ctx.library?.whole)
		throw new Error('The story is still loading, and the book cannot be copied without it.');
	fresh.act((ctx) => {
		const { origin, today } = ctx.calendar;
		Object.assign(ctx.calendar, structuredClone(old.ctx.calendar), { origin, today });
		ctx.daily.threadsFrom = stampToday(ctx);
		carryOver(old.ctx, ctx, (id) => isKeptStage(ctx, id));
		carryCamp(old.ctx, ctx);
	});
}
