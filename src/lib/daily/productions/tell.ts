import { callSpeakers } from '../../speech/cast/cast';
import { choose } from '../../speech/director/eligibility';
import { begin, giveWay } from '../../speech/director/playback';
import type { Storylet } from '../../story/storylet';
import { stopJob } from '../../world/work/jobs';
import type { DailyContext } from '../context';
import { underWay } from './progress';
import type { Step } from './state';

/** What is written for no play in particular only stands in: it must not win a revival by being fresher. */
function writtenFor(ctx: DailyContext, step: Step, play: string, job = '', way = ''): Storylet | undefined {
	const written = (named: string): Storylet | undefined =>
		choose(ctx, { occasion: 'production', request: 'performance', fields: { step, play: named, job, way } });
	return (play ? written(play) : undefined) ?? written('');
}

/** Tells a step with the house lights down, and calls whoever speaks in it. Nothing is told if nobody has written it. */
export function tell(ctx: DailyContext, step: Step, play: string, job = '', way = ''): void {
	const storylet = writtenFor(ctx, step, play, job, way);
	if (!storylet) return;
	stopJob(ctx, 'choice');
	callSpeakers(ctx, storylet);
	giveWay(ctx);
	const fields = { step, play, job, way };
	begin(ctx, storylet, { kind: 'conversation', priority: 'story', fields, scenery: { production: step } });
}

/** The company's life between its calls. A play has its own from its casting until its curtain first rises. */
export function meanwhile(ctx: DailyContext): Storylet | undefined {
	if (!ctx.fact('memory.ending')) return undefined;
	const run = underWay(ctx)?.run;
	const rehearsing = run?.star !== undefined && !run.opened && !ctx.lookUp(`scenes.${run.play}`);
	return writtenFor(ctx, 'meanwhile', rehearsing ? run.play : '');
}
