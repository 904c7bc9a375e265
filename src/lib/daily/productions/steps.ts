import * as v from 'valibot';
import { CANNOT_HANDLE, whyUnable } from '../../character/being/able';
import { noArguments } from '../../kernel/arguments';
import { stampToday } from '../../kernel/calendar/stamps';
import { defineCommand, reject, type Rejection } from '../../kernel/commands';
import { entry } from '../../kernel/values';
import { callSpeakers } from '../../speech/cast/cast';
import { checkFloor } from '../../speech/conversation/conversation';
import { ownTime } from '../../speech/director/own-time';
import { takeUp } from '../../speech/director/resuming';
import { WILD } from '../../world/map/data';
import type { DailyContext } from '../context';
import { postBill } from '../ornaments/ornaments';
import {
	brokenOff,
	isCall,
	isOnBreak,
	isTheatreOpen,
	scriptsFound,
	timesOpened,
	underWay,
	whatIsNext
} from './progress';
import { tell } from './tell';

export const CANNOT_CALL = [
	'TellerInDanger',
	'AlreadyTelling',
	'StoriesLoading',
	'CompanyElsewhere',
	'CompanyOnBreak'
];

export function minutesOfBreak(ctx: DailyContext): number {
	const left = ctx.data.theatre.stayingSeconds - (ownTime(ctx) - ctx.daily.theatre.cameAt);
	return Math.max(1, Math.ceil(left / 60));
}

/** Why nothing can be told at this place now. */
export function whyNoCall(ctx: DailyContext, at: string, waitsOutBreak = true): Rejection | undefined {
	if (waitsOutBreak && isOnBreak(ctx)) return reject('CompanyOnBreak', { minutes: minutesOfBreak(ctx) });
	if (ctx.fact('place') !== at || ctx.world.job?.route)
		return reject('CompanyElsewhere', { place: entry(ctx.data.places, at).name });
	return ctx.fact('in_danger') ? reject('TellerInDanger') : checkFloor(ctx, 'production');
}

/** A telling that was broken off goes on where it began, or at the stage. */
export function placeToGoOn(ctx: DailyContext): string {
	return brokenOff(ctx)?.setting.node === ctx.world.node && ctx.fact('place') !== WILD
		? ctx.fact('place')
		: 'stage';
}

function closeRun(ctx: DailyContext): void {
	const { theatre } = ctx.daily;
	const { run, play } = underWay(ctx)!;
	theatre.purses += ctx.data.theatre.verdicts[run.opened!.verdict].purses;
	theatre.past.push(run);
	delete theatre.current;
	if (play.poster) postBill(ctx, play.poster);
	// One of the repertory's plays may now have its turn.
	const { memory } = ctx.speech;
	const due = ctx.data.theatre.repertory.find(
		({ resting, after }) => memory.rep === resting && timesOpened(ctx) >= after
	);
	if (due) Object.assign(memory, { rep: due.next, rep_day: ctx.fact('day') });
}

function takeCall(ctx: DailyContext): void {
	const earlier = brokenOff(ctx);
	if (earlier) {
		const storylet = ctx.library?.find(earlier.progress.storylet);
		if (storylet) callSpeakers(ctx, storylet);
		return takeUp(ctx, earlier);
	}
	const [{ theatre }, { step, play, job }] = [ctx.daily, whatIsNext(ctx)!];
	if (!isCall(step)) return;
	theatre.steppedOn = stampToday(ctx);
	if (step === 'found') theatre.found.push(play);
	else if (step === 'verdict') closeRun(ctx);
	else if (step !== 'mend') theatre.current?.told.push(step);
	else {
		theatre.purses -= ctx.data.theatre.mends[job!]!.purses;
		theatre.mended.push(job!);
		ctx.emit({ type: 'theatre.mended', job: job! });
	}
	tell(ctx, step, play, job);
}

export const takeCallCommand = defineCommand({
	about:
		'Takes the company’s next step: finds a script, hears out an actor, rehearses, meets trouble, reads the notice or mends the theatre. `get_production` says which, and where.',
	args: noArguments,
	rejections: [...CANNOT_HANDLE, ...CANNOT_CALL, 'NoCallWaiting'],
	check(ctx: DailyContext) {
		const unable = whyUnable(ctx, 'act');
		if (brokenOff(ctx)) return unable ?? whyNoCall(ctx, placeToGoOn(ctx), false);
		const next = whatIsNext(ctx);
		if (!next || !isCall(next.step)) return reject('NoCallWaiting');
		return whyUnable(ctx, 'hands') ?? whyNoCall(ctx, next.at);
	},
	apply: takeCall
});

/** The part goes to whoever was passed over last time, so there is no contest and nobody minds. */
function revive(ctx: DailyContext, lastStar: string): void {
	const { run, play } = underWay(ctx)!;
	run.star = play.contested.by.find((actor) => actor !== lastStar) ?? lastStar;
	run.told.push('cast', 'minds');
	ctx.daily.theatre.steppedOn = stampToday(ctx);
	tell(ctx, 'revive', run.play);
}

export const choosePlay = defineCommand({
	about: 'Puts a script that has been found into production, or revives one, and tells its casting.',
	args: v.strictObject({ play: v.string() }),
	rejections: [...CANNOT_HANDLE, ...CANNOT_CALL, 'NoSuchScript', 'AlreadyInProduction'],
	check(ctx: DailyContext, { play }) {
		if (!scriptsFound(ctx).includes(play)) return reject('NoSuchScript');
		if (underWay(ctx) ?? brokenOff(ctx) ?? !isTheatreOpen(ctx)) return reject('AlreadyInProduction');
		return whyUnable(ctx, 'hands') ?? whyNoCall(ctx, 'stage');
	},
	apply(ctx, { play }) {
		const { points, notice } = ctx.data.theatre.afterFlop;
		const remarks = ctx.lookUp('verdict') === 'flop' ? [{ points, text: notice }] : [];
		ctx.daily.theatre.current = { play, told: [], made: {}, remarks };
		// A revival begins at its first scene.
		delete ctx.speech.stage.plays[play];
		ctx.emit({ type: 'production.begun', play });
		const last = ctx.daily.theatre.past.findLast((run) => run.play === play);
		if (last) revive(ctx, last.star ?? entry(ctx.data.productions, play).contested.by[0]);
		else takeCall(ctx);
	}
});
