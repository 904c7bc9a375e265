import type { TreeModel } from '$lib/art/camp/model';
import type { TimeOfYear } from '$lib/art/seasons/time-of-year';
import { today } from '$lib/daily/threads/days';
import { ringsView, type RingView } from '$lib/daily/tree/rings';
import type { Game } from '$lib/game/game';
import { DAY_SECONDS, seasonAt } from '$lib/kernel/calendar/dates';
import { dateOfStamp } from '$lib/kernel/calendar/stamps';
import { readTreeModel } from '../camp';

export type { RingView };

/** One page of the flip-book. */
export interface TreeWeek {
	tree: TreeModel;
	/** In days since 1970. */
	date: number;
	timeOfYear: TimeOfYear;
}

/** This week, or the last day of an earlier one. */
export function readTreeWeek(game: Game, week?: number): TreeWeek | undefined {
	const { ctx } = game;
	const tree = readTreeModel(game, week);
	if (!tree || !ctx.daily.tree) return undefined;
	const date = Math.min(today(ctx), dateOfStamp(ctx, ctx.daily.tree.stamp) + tree.week * 7 + 6);
	return { tree, date, timeOfYear: { ...seasonAt(date * DAY_SECONDS, ctx.calendar.south), thawed: true } };
}

export function readRings({ ctx }: Game): RingView[] {
	return ringsView(ctx);
}
