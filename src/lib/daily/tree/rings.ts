import { dateAt, DAY_SECONDS } from '../../kernel/calendar/dates';
import { dateOfStamp, stampToday } from '../../kernel/calendar/stamps';
import type { GameEvent } from '../../kernel/events';
import type { System } from '../../kernel/system';
import { own } from '../../kernel/values';
import { diaryView, type DayView } from '../../speech/diary/view';
import { memoryKeys } from '../../speech/memory/tally';
import { titleOf } from '../../story/titles';
import type { DailyContext } from '../context';
import { today } from '../threads/days';
import { placeOf } from '../threads/stages';
import type { Ring, Tree } from './state';

/** One calendar month of the tree's life. */
export interface RingView {
	/** Months since January of the year 0. */
	month: number;
	visits: number;
	/** By the names in `counted`. */
	counts: Record<string, number>;
	titles: string[];
	/** What was done to the tree, in sentences. */
	tended: string[];
	/** The names of the visitors who were first met. */
	met: string[];
	/** What the player told her. It is read from her notes, so that what is struck out there is gone from here. */
	notes: string[];
	days: DayView[];
}

function monthOf(date: number): number {
	const { year, month } = dateAt(date * DAY_SECONDS);
	return year * 12 + month - 1;
}

/** The ring that is being laid down, which is begun if the month has turned. */
function openRing(ctx: DailyContext, { rings }: Tree): Ring {
	const last = rings.at(-1);
	if (last && monthOf(dateOfStamp(ctx, last.stamp)) === monthOf(today(ctx))) return last;
	rings.push({ stamp: stampToday(ctx), counts: {}, titles: [] });
	return rings.at(-1)!;
}

function titleEarned(ctx: DailyContext, event: GameEvent): string | undefined {
	if (event.type !== 'story.ended' || !event.completed) return undefined;
	const storylet = event.kind === 'scene' && ctx.library?.find(event.storylet);
	if (storylet) return titleOf(storylet);
	const place = placeOf(ctx, event.storylet);
	const thread = place && own(ctx.data.threads, place.id);
	if (!thread || thread.kept) return undefined;
	return place.stage.festival || place.stage === thread.stages.at(-1) ? thread.title : undefined;
}

export const ringSystem: System<DailyContext> = {
	onAny(ctx, event) {
		const { tree } = ctx.daily;
		if (!tree) return;
		if (event.type === 'visit.started' || event.type === 'tree.planted') {
			const before = tree.rings.at(-1);
			if (openRing(ctx, tree) !== before && before) ctx.emit({ type: 'ring.laid', rings: ringCount(ctx) });
		}
		const ring = tree.rings.at(-1);
		if (!ring) return;
		for (const key of memoryKeys(ctx, event))
			if (own(ctx.data.growing.counted, key)) ring.counts[key] = (ring.counts[key] ?? 0) + 1;
		const title = titleEarned(ctx, event);
		if (title && !ring.titles.includes(title)) ring.titles.push(title);
	}
};

/** How many months have been completed. One in which the player never came has its ring like any other. */
function ringCount(ctx: DailyContext): number {
	const { tree } = ctx.daily;
	return tree ? monthOf(today(ctx)) - monthOf(dateOfStamp(ctx, tree.stamp)) : 0;
}

/** From the month of planting to this one, which is not finished. */
export function ringsView(ctx: DailyContext): RingView[] {
	const { tree, visitors = {} } = ctx.daily;
	if (!tree) return [];
	const first = monthOf(dateOfStamp(ctx, tree.stamp));
	const rings = Array.from({ length: ringCount(ctx) + 1 }, (_, index): RingView => {
		const lists = { titles: [], tended: [], met: [], notes: [], days: [] };
		return { month: first + index, visits: 0, counts: {}, ...lists };
	});
	const ringAt = (stamp: number): RingView | undefined => rings[monthOf(dateOfStamp(ctx, stamp)) - first];
	const dates = new Set(ctx.calendar.dates.map((_, stamp) => dateOfStamp(ctx, stamp)).slice(tree.stamp));
	for (const ring of [...dates].flatMap((date) => rings[monthOf(date) - first] ?? [])) ring.visits++;
	for (const { stamp, counts, titles } of tree.rings) {
		const ring = ringAt(stamp);
		if (!ring) continue;
		ring.titles.push(...titles);
		for (const [key, count] of Object.entries(counts)) ring.counts[key] = (ring.counts[key] ?? 0) + count;
	}
	for (const { mark, stamp } of tree.marks) {
		const record = own(ctx.data.growing.marks, mark)?.record;
		if (record) ringAt(stamp)?.tended.push(record);
	}
	for (const [id, { first: stamp }] of Object.entries(visitors)) {
		const name = own(ctx.data.visitors, id)?.name;
		if (name) ringAt(stamp)?.met.push(name);
	}
	for (const { text, stamp } of Object.values(ctx.speech.notes)) ringAt(stamp)?.notes.push(text);
	for (const day of diaryView(ctx).reverse())
		if (day.date <= today(ctx)) rings[monthOf(day.date) - first]?.days.push(day);
	return rings;
}
