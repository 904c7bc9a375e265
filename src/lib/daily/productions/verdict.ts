import { DAY_SECONDS } from '../../kernel/calendar/dates';
import { stampToday } from '../../kernel/calendar/stamps';
import type { System } from '../../kernel/system';
import { own } from '../../kernel/values';
import { ownTime } from '../../speech/director/own-time';
import { nextScenes } from '../../speech/stage/repertoire';
import { changeTrust } from '../../world';
import type { DailyContext } from '../context';
import { underWay } from './progress';
import { VERDICTS, type Run, type Verdict } from './state';

/** Adds a sentence to the notice of the production in hand. */
export function review(ctx: DailyContext, points: number, text: string): void {
	const run = ctx.daily.theatre.current;
	if (run && !run.opened) run.remarks.push({ points, text });
}

/** False if they are not one of the two who want it. With no production in hand, as in a rehearsal, nothing happens. */
export function givePart(ctx: DailyContext, who: string): boolean {
	const going = underWay(ctx);
	if (!going || going.run.star) return true;
	const { by } = going.play.contested;
	if (!by.includes(who)) return false;
	going.run.star = who;
	for (const loser of by.filter((actor) => actor !== who)) changeTrust(ctx, loser, -ctx.data.theatre.slight);
	return true;
}

export function makeAmends(ctx: DailyContext, trust: number): void {
	if (underWay(ctx)) changeTrust(ctx, String(ctx.lookUp('passed_over')), trust);
}

function verdictOn({ data }: DailyContext, { remarks }: Run): Verdict {
	const points = remarks.reduce((sum, remark) => sum + remark.points, 0);
	return VERDICTS.findLast((verdict) => points >= data.theatre.verdicts[verdict].from) ?? 'flop';
}

/** The run that is being worked on, or else the last. */
export function latestRun({ daily: { theatre } }: DailyContext): Run | undefined {
	return theatre.current ?? theatre.past.at(-1);
}

function curtainFalls(ctx: DailyContext, storylet: string): void {
	const run = underWay(ctx)?.run;
	if (!run || run.opened || ctx.library?.find(storylet)?.scene?.play !== run.play) return;
	if (nextScenes(ctx).some(({ scene }) => scene.play === run.play)) return;
	const { below, notice } = ctx.data.theatre.hungry;
	if (ctx.fact('hunger_pct') <= below) review(ctx, -1, notice);
	const [verdict, stamp] = [verdictOn(ctx, run), stampToday(ctx)];
	run.opened = { verdict, stamp };
	ctx.daily.theatre.steppedOn = stamp;
	ctx.emit({ type: 'production.opened', play: run.play, verdict });
}

/** A rare visitor has missed the breaks already, and is treated as one who has stayed. */
function beginVisit(ctx: DailyContext, daysAway: number): void {
	const { stayingSeconds, noBreaksAfterDaysAway } = ctx.data.theatre;
	ctx.daily.theatre.cameAt = ownTime(ctx) - (daysAway >= noBreaksAfterDaysAway ? stayingSeconds : 0);
}

export const productionSystem: System<DailyContext> = {
	on: {
		'performance.finished': (ctx, { storylet }) => curtainFalls(ctx, storylet),
		'visit.started': (ctx, { days_away }) => beginVisit(ctx, days_away),
		'player.returned'(ctx, { seconds }) {
			if (seconds >= ctx.data.time.keepsHouseAfter) beginVisit(ctx, seconds / DAY_SECONDS);
		}
	}
};

export function wayTaken(ctx: DailyContext, job: string): string {
	return own(latestRun(ctx)?.made ?? ctx.daily.theatre.handiwork, job) ?? '';
}
