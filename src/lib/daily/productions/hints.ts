import type { Command } from '../../kernel/commands';
import { entry, fill, type Value } from '../../kernel/values';
import type { Hint, HintSource } from '../../speech/hints/data';
import { countIn, shortfall } from '../../world/items/bag';
import type { DailyContext } from '../context';
import { canStart, hamperHolds, isBeastJob, MAIN_PLAY, openJobs, whyWayShut, type OpenJob } from './jobs';
import { brokenOff, isOnBreak, underWay, whatIsNext } from './progress';
import { placeToGoOn } from './steps';

/** It opens the panel in which a script or a way is chosen. */
const DECIDE: Command = { do: 'get_production' };

type Sentence = keyof DailyContext['data']['theatre']['sentences'];

function say({ data }: DailyContext, name: Sentence, details: Record<string, Value> = {}): string {
	return fill(data.theatre.sentences[name], details);
}

function beastHint(ctx: DailyContext, job: OpenJob): Hint | undefined {
	const { id, at, asks, ways, hamper = {} } = job;
	const { items } = ctx.data;
	const form = ctx.lookUp('form');
	if (form !== 'human') {
		const suits = Object.values(ways).some((way) => way.form === form);
		const command: Command = { do: 'do_job', job: id };
		return suits
			? { id: `${id}.beast`, text: say(ctx, 'beast', { asks }), goal: { at, command } }
			: undefined;
	}
	const best = Object.values(ways).find(({ fine }) => fine)?.form;
	const idol = Object.keys(items).find(
		(item) => best && items[item]?.use?.idol === best && countIn(ctx.world.pack, item)
	);
	if (!idol && Object.keys(hamperHolds(ctx)).length) {
		const goal = { at: 'stage', command: { do: 'open_hamper' } } as const;
		return ctx.lookUp('today.hamper.opened')
			? undefined
			: { id: `${id}.hamper`, text: say(ctx, 'hamper', { asks }), goal };
	}
	const itemId = idol ?? Object.keys(hamper)[0];
	if (!itemId) return undefined;
	const text = say(ctx, idol ? 'idol' : 'meals', { asks });
	// The Goose lasts as long as it travels, so it can set out from anywhere.
	const goal = { do: 'consume', itemId, ...(at === 'stage' && { at }) };
	return { id: `${id}.change.${countIn(ctx.world.pack, itemId)}`, text, goal };
}

/** Towards the first way that is open to this woodcutter, which in the game's own plays is a fine one. */
function jobHint(ctx: DailyContext, job: OpenJob, evenOnBreak: boolean): Hint | undefined {
	const { id, at, asks, ways } = job;
	const ready = evenOnBreak || canStart(ctx, job);
	if (isBeastJob(job)) return ready || ctx.lookUp('form') !== 'human' ? beastHint(ctx, job) : undefined;
	const way = Object.values(ways).find((one) => !whyWayShut(ctx, one));
	const [have] = Object.keys(shortfall(ctx.world.pack, way?.takes ?? {}));
	if (have) {
		const text = say(ctx, 'short', { asks, items: entry(ctx.data.items, have).plural });
		return { id: `${id}.${have}`, text, goal: { have, count: way!.takes[have] } };
	}
	const command: Command = Object.keys(ways).length > 1 ? DECIDE : { do: 'do_job', job: id };
	return ready ? { id, text: asks, goal: { at, command } } : undefined;
}

function companyHint(ctx: DailyContext, evenOnBreak: boolean): Hint | undefined {
	const call = (id: string, text: string, at: string): Hint => ({
		id,
		text,
		goal: { at, command: { do: 'take_call' } }
	});
	if (brokenOff(ctx)) return call('resume', say(ctx, 'resume'), placeToGoOn(ctx));
	const next = whatIsNext(ctx);
	if (!next) return undefined;
	const { step, play, at } = next;
	const jobs = openJobs(ctx);
	if (step === 'job') return jobHint(ctx, jobs[0]!, evenOnBreak);
	// During a break there may be something to gather.
	if (isOnBreak(ctx) && !evenOnBreak) return jobs[0] && jobHint(ctx, jobs[0], false);
	const production = ctx.data.productions[play];
	if (step === 'found') return call(`found.${play}`, production!.found.rumour, at);
	const details = {
		play: production?.title ?? '',
		who: ctx.data.cast[String(ctx.lookUp('passed_over'))]?.name ?? ''
	};
	const text = say(
		ctx,
		step === 'choose' && ctx.lookUp('verdict') === 'flop' ? 'choose_after_flop' : step,
		details
	);
	if (step === 'choose') return { id: step, text, goal: { at, command: DECIDE } };
	if (step === 'first_night')
		return { id: `${step}.${ctx.lookUp(`scenes.${play}`)}`, text, goal: { at, do: 'perform' } };
	return call(`${step}.${next.job ?? play}`, text, at);
}

function breakHint(ctx: DailyContext): Hint | undefined {
	const next = whatIsNext(ctx);
	if (!next || !isOnBreak(ctx)) return undefined;
	const play = underWay(ctx)?.play.title;
	return {
		id: 'break',
		text: play ? say(ctx, 'break', { play }) : say(ctx, 'break_between_plays'),
		goal: { wait: true }
	};
}

/** The theatre's part of the hint line. hints.yaml says where each source comes in its order. */
export function theatreHint(ctx: DailyContext, source: HintSource, evenOnBreak = false): Hint | undefined {
	if (source === 'company') return companyHint(ctx, evenOnBreak);
	if (source === 'company_break') return breakHint(ctx);
	const jobs = openJobs(ctx).filter((job) =>
		source === 'beast_job'
			? isBeastJob(job)
			: job.play === MAIN_PLAY && Boolean(job.needed) === (source === 'needed_job')
	);
	if (source !== 'beast_job' && jobs.length && brokenOff(ctx)) return companyHint(ctx, false);
	return jobs.flatMap((job) => jobHint(ctx, job, false) ?? [])[0];
}
