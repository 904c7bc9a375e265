import { own } from '../../kernel/values';
import { startProgress } from '../../story/progress';
import type { Storylet } from '../../story/storylet';
import type { SpeechContext } from '../context';
import type { SpokenLine } from '../talker/state';
import { say } from '../talker/talker';
import { canBeVoiced } from './eligibility';
import { announce, clearFloor, conclude, countAsSeen, isFloorFree, isPassing, takeFloor } from './floor';
import { isLeftBehind } from './interruptions';
import { lately, ownTime } from './own-time';
import { finishSilently, giveWay, isDownToLastLine, proceed, settingOf } from './playback';
import type { Telling } from './state';
import { hostFor } from './story-host';
import { isJourneying, situationHolds } from './truth';

/** Goes on with a telling that was broken off, from where it stopped. */
export function takeUp(ctx: SpeechContext, telling: Telling): void {
	giveWay(ctx);
	putAway(ctx, telling);
	delete telling.setAside;
	telling.setting = settingOf(ctx);
	takeFloor(ctx, telling);
	announce(ctx, telling);
	const { cutOff } = telling;
	delete telling.cutOff;
	if (!cutOff || !sayAgain(ctx, telling, cutOff)) proceed(ctx);
}

/** The journal has it already. In a scene, whoever has the role now says it. */
function sayAgain(ctx: SpeechContext, { cast }: Telling, line: SpokenLine): boolean {
	const actor = own(cast, line.speaker) ?? line.actor;
	const script = { ...line, duration: line.duration / ctx.options.readingTime, echo: 0 };
	return say(ctx, actor, [script], { then: { timer: 'director.next', wait: 0 } });
}

/** Stops a remark that has been left behind. Plot, and what plays only once, is kept until it is true again. */
export function park(ctx: SpeechContext, telling: Telling): void {
	telling.parkedAt = ownTime(ctx);
	giveWay(ctx, ctx.library?.find(telling.progress.storylet)?.once);
}

/** Gives a free floor back to the latest telling that gave way and can now go on. */
export function goOnWithPaused(ctx: SpeechContext): void {
	const { speech } = ctx;
	if (speech.paused.length === 0 || !isFloorFree(ctx) || ctx.fact('in_danger')) return;
	const telling = speech.paused.findLast((paused) => canGoOn(ctx, paused));
	const storylet = telling && ctx.library?.find(telling.progress.storylet);
	if (!telling || !storylet) return;
	speech.paused = speech.paused.filter((other) => other !== telling);
	if (isStaleTail(ctx, telling)) return finishSilently(ctx, telling);
	// Nobody remembers where a remark had got to half an hour ago.
	if ((telling.parkedAt ?? Infinity) < lately(ctx))
		telling.progress = startProgress(storylet, telling.progress.seed, telling.progress);
	delete telling.parkedAt;
	takeFloor(ctx, telling);
	proceed(ctx);
}

function isStaleTail(ctx: SpeechContext, telling: Telling): boolean {
	const age = ownTime(ctx) - telling.startedAt;
	return isPassing(telling) && age > ctx.data.speech.lastLineKeepsSeconds && isDownToLastLine(ctx, telling);
}

function canGoOn(ctx: SpeechContext, telling: Telling): boolean {
	if (!isPassing(telling)) return true;
	if (isLeftBehind(ctx, telling)) return false;
	if (telling.parkedAt === undefined) return true;
	const storylet = ctx.library?.find(telling.progress.storylet);
	return (
		storylet !== undefined &&
		!isJourneying(ctx) &&
		!ctx.fact('asleep') &&
		canBeVoiced(ctx, storylet) &&
		situationHolds(ctx, storylet, telling.fields)
	);
}

function putAway({ speech }: SpeechContext, telling: Telling): void {
	speech.unfinished = speech.unfinished.filter((other) => other !== telling);
}

export function unfinishedOf({ speech }: SpeechContext, id: string): Telling | undefined {
	return speech.unfinished.find(({ progress }) => progress.storylet === id);
}

/** Small talk that was broken off has gone stale. */
export function forgetConversation(ctx: SpeechContext, id: string): void {
	const telling = unfinishedOf(ctx, id);
	if (!telling) return;
	putAway(ctx, telling);
	countAsSeen(ctx, telling);
}

/** Puts a telling back to its start. What it has given is not given again. */
export function rewind(telling: Telling, storylet: Storylet): void {
	telling.progress = startProgress(storylet, telling.progress.seed, telling.progress);
	delete telling.choices;
	delete telling.prompt;
	delete telling.cutOff;
	delete telling.linesSaid;
}

/** After a load or an edit: drops each telling whose storylet is gone, and rewinds each that has changed. */
export function reconcileTellings(ctx: SpeechContext): void {
	const { speech, library } = ctx;
	if (!library) return;
	speech.queue = speech.queue.filter(({ storylet }) => library.find(storylet));
	speech.unfinished = speech.unfinished.filter(({ progress }) => library.find(progress.storylet));
	for (const telling of [...speech.unfinished, ...speech.paused, ...(speech.floor ? [speech.floor] : [])]) {
		const storylet = library.find(telling.progress.storylet);
		// If its pack comes back, it has still to be heard.
		if (!storylet) conclude(ctx, Object.assign(telling, { counted: true }), false);
		else if (!telling.closing && !library.canResume(telling.progress, hostFor(ctx, telling.fields))) {
			rewind(telling, storylet);
			if (telling !== speech.floor) continue;
			clearFloor(ctx);
			speech.paused.push(telling);
		}
	}
}
