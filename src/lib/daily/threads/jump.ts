import { dateOfStamp, stampToday } from '../../kernel/calendar/stamps';
import { entry, own, setOwn } from '../../kernel/values';
import { isElsewhere } from '../../speech/cast/cast';
import { hostFor } from '../../speech/director/story-host';
import { ownTime } from '../../speech/director/own-time';
import { OWN_TREE } from '../../story/presents';
import { startProgress, StoryError } from '../../story/progress';
import type { DailyContext } from '../context';
import { plantTree } from '../tree/tree';
import type { Stage } from './data';
import { onDate, onItsDay, today } from './days';
import { fittingStorylet } from './stages';
import { readerFor, standingOf } from './standing';

// For scenarios and the studio. A player's game never jumps.

/** Days until a dated thread's stage next ripens. Any other stage can be had today. */
export function daysToStage(ctx: DailyContext, id: string, index: number): number {
	const { date, stages, week } = entry(ctx.data.threads, id);
	if (!date) return 0;
	const before = stages.slice(0, index + 1).findLast((stage) => stage.before !== undefined)?.before ?? 0;
	const from = Math.max(today(ctx) + before, dateOfStamp(ctx, 0) + (week - 1) * 7);
	return onItsDay(onDate(ctx, from, date) - before, stages[index]) - today(ctx);
}

function storyletOf(ctx: DailyContext, id: string, stage: Stage): string | undefined {
	const standing = standingOf(ctx, id);
	return standing && fittingStorylet(ctx, standing.thread, stage, readerFor(ctx, standing, Infinity));
}

/** Takes the first of each choice, so that later stages have something to recall. */
function tellSilently(ctx: DailyContext, id: string): void {
	const { library } = ctx;
	const storylet = library?.find(id);
	if (!library || !storylet) return;
	const [progress, host] = [startProgress(storylet, 0), hostFor(ctx, {})];
	try {
		for (let beat; (beat = library.next(progress, host)).kind !== 'end';)
			if (beat.kind === 'choices') library.choose(progress, host, 0);
	} catch (error) {
		// Playing that stage will report the fault.
		if (!(error instanceof StoryError)) throw error;
	}
	setOwn(ctx.speech.seen, id, { count: 1, at: ownTime(ctx), stamp: stampToday(ctx) });
}

/** The neighbours who speak in these storylets, and whom the woodcutter must therefore have met. */
function speakersOf(ctx: DailyContext, storylets: string[]): string[] {
	const found = storylets.flatMap((id) => ctx.library?.find(id) ?? []);
	const speakers = new Set(found.flatMap(({ speaker, voices }) => [speaker, ...voices]));
	return [...speakers].filter((who) => isElsewhere(ctx, who));
}

/** Tells the stages before this one, forgets it and those after, and has it turn up here. */
export function placeAtStage(ctx: DailyContext, id: string, index: number): void {
	const { stages } = entry(ctx.data.threads, id);
	const told = stages.flatMap(({ tells }) => tells);
	for (const storylet of told) delete ctx.speech.seen[storylet];
	ctx.speech.unfinished = ctx.speech.unfinished.filter(({ progress }) => !told.includes(progress.storylet));
	for (const who of speakersOf(ctx, told)) if (!ctx.fact(`met.${who}`)) ctx.stagehand.fetch(who);
	for (const told of stages[index]?.tells ?? []) {
		const item = own(ctx.data.cast, ctx.library?.find(told)?.speaker ?? '')?.item;
		if (item && !ctx.fact(`has.${item}`)) ctx.stagehand.give(item, 1);
	}
	if (!ctx.daily.tree && told.some((storylet) => ctx.library?.find(storylet)?.shows === OWN_TREE))
		plantTree(ctx, Object.keys(ctx.data.trees)[0]!, ctx.data.growing.rehearsalName);
	for (const [at, stage] of stages.slice(0, index + 1).entries()) {
		const storylet = storyletOf(ctx, id, stage);
		if (at === index) ctx.daily.present = { node: ctx.world.node, storylet: storylet ?? stage.tells[0] };
		else if (storylet) tellSilently(ctx, storylet);
	}
}
