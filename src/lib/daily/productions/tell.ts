import { isElsewhere } from '../../speech/cast/cast';
import { choose } from '../../speech/director/eligibility';
import { begin, giveWay } from '../../speech/director/playback';
import type { Storylet } from '../../story/storylet';
import { stopJob } from '../../world/work/jobs';
import type { DailyContext } from '../context';
import type { Step } from './state';

export function callSpeakers(ctx: DailyContext, id: string): void {
	const { speaker = '', voices = [] } = ctx.library?.find(id) ?? {};
	for (const who of [speaker, ...voices]) if (isElsewhere(ctx, who)) ctx.stagehand.fetch(who);
}

/** Tells a step with the house lights down, and calls whoever speaks in it. Nothing is told if nobody has written it. */
export function tell(ctx: DailyContext, step: Step, play: string, job = '', way = ''): void {
	const fields = { step, play, job, way };
	const written = (named: string): Storylet | undefined =>
		choose(ctx, { occasion: 'production', request: 'performance', fields: { ...fields, play: named } });
	// What is written for no play in particular only stands in: it must not win a revival by being fresher.
	const storylet = written(play) ?? written('');
	if (!storylet) return;
	stopJob(ctx, 'choice');
	callSpeakers(ctx, storylet.id);
	giveWay(ctx);
	begin(ctx, storylet, { kind: 'conversation', priority: 'story', fields, scenery: { production: step } });
}
