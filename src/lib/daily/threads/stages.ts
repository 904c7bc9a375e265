import { dateOfStamp } from '../../kernel/calendar/stamps';
import { dayCounts } from '../../kernel/calendar/day-counts';
import { conditionHolds } from '../../kernel/conditions';
import { splitFactName, type FactReader } from '../../kernel/facts';
import { own } from '../../kernel/values';
import { MAUD } from '../../speech/cast/cast';
import type { Storylet } from '../../story/storylet';
import type { DailyContext } from '../context';
import type { Stage, Thread } from './data';

export function companion(ctx: DailyContext): string {
	const { who, when } = ctx.data.year.successor;
	return conditionHolds(when, ctx.lookUp) ? who : MAUD;
}

interface Place {
	id: string;
	stage: Stage;
}

const places = new WeakMap<object, Map<string, Place>>();

/** The thread and the stage that tell this storylet, if any does. */
export function placeOf({ data: { threads } }: DailyContext, storylet: string): Place | undefined {
	let known = places.get(threads);
	if (!known) {
		const all = Object.entries(threads).flatMap(([id, { stages }]) =>
			stages.flatMap((stage) => stage.tells.map((told) => [told, { id, stage }] as const))
		);
		places.set(threads, (known = new Map(all)));
	}
	return known.get(storylet);
}

/** The date on which a stage was last told, or -Infinity. */
export function toldOn(ctx: DailyContext, { tells }: Stage): number {
	let latest = -Infinity;
	for (const id of tells) {
		const seen = own(ctx.speech.seen, id);
		if (seen?.count) latest = Math.max(latest, dateOfStamp(ctx, seen.stamp ?? 0));
	}
	return latest;
}

/** A dated telling that was heard because the device's date was wrong is heard again on the real date. */
function isSpent(ctx: DailyContext, { id, once }: Storylet, { date }: Thread): boolean {
	const seen = own(ctx.speech.seen, id);
	if (!once || !seen?.count) return false;
	return !date || dayCounts(ctx.calendar.dates).trusted.has(seen.stamp ?? 0);
}

/** Once Maud has gone, one of hers can be told only if it has lines for her successor, or none for her. */
export function hasTeller(ctx: DailyContext, { speaker, voices }: Storylet): boolean {
	return (
		speaker !== MAUD || companion(ctx) === MAUD || voices.includes(companion(ctx)) || !voices.includes(MAUD)
	);
}

/**
 * The first of a stage's storylets that suits the story so far. Clauses on the moment, such as the woodcutter's
 * shape, are left out: they make a stage wait, and must not have it passed over.
 */
export function fittingStorylet(
	ctx: DailyContext,
	thread: Thread,
	{ tells }: Stage,
	read: FactReader
): string | undefined {
	return tells.find((id) => {
		const storylet = ctx.library?.find(id);
		// Until the index has arrived, it is taken to fit.
		if (!storylet) return ctx.library?.lacksIndex('present') ?? true;
		if (isSpent(ctx, storylet, thread) || !hasTeller(ctx, storylet)) return false;
		const { situation } = ctx.data.speech;
		const lasting = storylet.when.filter(({ fact }) => !situation.includes(splitFactName(fact)[0]));
		return conditionHolds(lasting, read);
	});
}
