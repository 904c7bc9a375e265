import { startProgress } from '../../story/progress';
import type { SpeechContext } from '../context';
import { announce, clearFloor, conclude, countAsSeen, takeFloor } from './floor';
import { giveWay, proceed, settingOf } from './playback';
import type { Telling } from './state';
import { hostFor } from './story-host';

/** Goes on with a telling that was broken off, from where it stopped. */
export function takeUp(ctx: SpeechContext, telling: Telling): void {
	giveWay(ctx);
	putAway(ctx, telling);
	delete telling.setAside;
	telling.setting = settingOf(ctx);
	takeFloor(ctx, telling);
	announce(ctx, telling);
	proceed(ctx);
}

export function putAway({ speech }: SpeechContext, telling: Telling): void {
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

/** After a load or an edit: drops each telling whose storylet is gone, and rewinds each that has changed. */
export function reconcileTellings(ctx: SpeechContext): void {
	const { speech, library } = ctx;
	if (!library) return;
	speech.queue = speech.queue.filter(({ storylet }) => library.find(storylet));
	speech.unfinished = speech.unfinished.filter(({ progress }) => library.find(progress.storylet));
	for (const telling of [...speech.unfinished, ...speech.paused, ...(speech.floor ? [speech.floor] : [])]) {
		const storylet = library.find(telling.progress.storylet);
		if (!storylet) conclude(ctx, telling, false);
		else if (!telling.closing && !library.canResume(telling.progress, hostFor(ctx, telling.fields))) {
			telling.progress = startProgress(storylet, telling.progress.seed, telling.progress);
			delete telling.choices;
			delete telling.prompt;
			if (telling !== speech.floor) continue;
			clearFloor(ctx);
			speech.paused.push(telling);
		}
	}
}
