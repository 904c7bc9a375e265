import { conditionHolds } from '../../kernel/conditions';
import type { Storylet } from '../../story/storylet';
import { toldToday } from '../../speech/diary/entries';
import { candidates } from '../../speech/director/eligibility';
import { isJourneying } from '../../speech/director/truth';
import { hint } from '../hint';
import type { DailyContext } from '../context';

// Which parts of a visit are worth having today.

/** Daily at first, then twice a week, and weekly once few are left. */
export function isQuestionDay(ctx: DailyContext): boolean {
	const { dailyForVisits, everyDays, last } = ctx.data.visit.questions;
	if (ctx.fact('days_visited') <= dailyForVisits) return true;
	const asked = ctx.library?.offeredOn('question').storylets.map(({ id }) => ctx.fact(`days_since.${id}`));
	const since = Math.min(...(asked ?? []).filter((days) => days >= 0));
	const left = [...candidates(ctx, { occasion: 'question', request: 'conversation' })].length;
	return since >= (left <= last.left ? last.everyDays : everyDays);
}

/** A recap's conditions are a state of the story, so one that has been given has nothing new, except after a long absence. */
export function isWorthRecapping(ctx: DailyContext, { id, pickOne, lines }: Storylet): boolean {
	const { tellings, againAfterDaysAway } = ctx.data.visit.recap;
	if (ctx.fact('days_away') >= againAfterDaysAway) return true;
	return ctx.fact(`seen.${id}`) < Math.min(tellings, pickOne ? lines.length : 1);
}

export function isTooGraveForSmallTalk(ctx: DailyContext): boolean {
	if (toldToday(ctx)?.how === 'hard') return true;
	return ctx.data.visit.noSmallTalk.some((when) => conditionHolds(when, ctx.lookUp));
}

/** The player is on the way to a scene or a tale, or has just got there: no time to say goodbye. */
export function isAboutToPerform(ctx: DailyContext): boolean {
	const { do: command, at } = hint(ctx)?.goal ?? {};
	const { beforePerformingSeconds: seconds } = ctx.data.visit;
	const tale = command === 'tell_story' && ctx.fact('since.tale.told') > seconds;
	if (command !== 'perform' && !tale) return false;
	const idle = Math.min(ctx.fact('quiet_seconds'), ctx.fact('since.moved'));
	return isJourneying(ctx) || (ctx.fact('place') === at && idle < seconds);
}
