import { stampToday } from '../../kernel/calendar/stamps';
import { holdClock } from '../../kernel/clock';
import { own, setOwn } from '../../kernel/values';
import { isSilenced } from '../cast/cast';
import type { SpeechContext } from '../context';
import { creditByLines } from '../stage/credits';
import { linesBeingSpoken, setIgnoring, shutUp } from '../talker/talker';
import type { AbortReason } from './events';
import type { Telling } from './state';

// One telling has the floor at a time, which is why nobody talks over anybody.

export function isFloorFree(ctx: SpeechContext): boolean {
	return (
		!ctx.speech.floor &&
		!ctx.speech.awaited &&
		ctx.playTimers.remaining('director.next') === undefined &&
		!linesBeingSpoken(ctx).length
	);
}

export function isPassing({ kind }: Telling): boolean {
	return kind === 'remark' || kind === 'chatter';
}

export function takeFloor(ctx: SpeechContext, telling: Telling): void {
	const cast = Object.keys(ctx.data.cast);
	telling.voices = cast.filter((id) => telling.kind === 'cutscene' || !isSilenced(ctx, id));
	ctx.speech.floor = telling;
	refreshHolds(ctx);
}

/** Takes the floor from whoever has it, and stops all speech. */
export function clearFloor(ctx: SpeechContext): void {
	for (const { actor } of linesBeingSpoken(ctx)) shutUp(ctx, actor);
	ctx.playTimers.cancel('director.next');
	delete ctx.speech.floor;
	delete ctx.speech.awaited;
	refreshHolds(ctx);
}

export function inCutscene({ speech }: SpeechContext): boolean {
	const opening = speech.inbox.some(({ occasion }) => occasion === 'game.started');
	return !speech.skipWanted && (opening || speech.floor?.kind === 'cutscene');
}

/** It takes the whole screen. */
export function isStaged(telling: Telling): boolean {
	return !isPassing(telling) && (telling.kind !== 'conversation' || telling.priority === 'story');
}

export function areLightsDown(ctx: SpeechContext): boolean {
	const { floor, skipWanted } = ctx.speech;
	return inCutscene(ctx) || (floor !== undefined && !skipWanted && isStaged(floor));
}

/** Derived afresh after every change, so no path out of a telling can leave the clock held. */
export function refreshHolds(ctx: SpeechContext): void {
	const { floor } = ctx.speech;
	const cutscene = inCutscene(ctx);
	holdClock(ctx.clock, 'story', areLightsDown(ctx) || Boolean(floor?.choices ?? floor?.forced));
	for (const id of Object.keys(ctx.data.cast)) setIgnoring(ctx, id, 'cutscene', cutscene);
}

export function announce(ctx: SpeechContext, telling: Telling, completed?: boolean): void {
	const about = { storylet: telling.progress.storylet, kind: telling.kind, speaker: telling.speaker };
	ctx.emit(
		completed === undefined
			? { type: 'story.started', ...about }
			: { type: 'story.ended', ...about, completed }
	);
}

export function countAsSeen({ speech, calendar }: SpeechContext, telling: Telling): void {
	if (telling.counted) return;
	telling.counted = true;
	const id = telling.progress.storylet;
	setOwn(speech.seen, id, {
		count: (own(speech.seen, id)?.count ?? 0) + 1,
		at: telling.startedAt,
		stamp: stampToday({ calendar })
	});
}

/** The telling is over for good, at its end or not. */
export function conclude(ctx: SpeechContext, telling: Telling, completed: boolean): void {
	release(ctx, telling);
	countAsSeen(ctx, telling);
	if (telling.kind === 'scene') creditByLines(ctx, telling);
	announce(ctx, telling, completed);
}

/** Speech stops, the telling is put by and its end is announced; only then is the reason offered to be spoken. */
export function abort(ctx: SpeechContext, telling: Telling, reason: AbortReason): void {
	const spoken = ctx.speech.floor === telling && linesBeingSpoken(ctx)[0];
	if (spoken) telling.cutOff = spoken;
	release(ctx, telling);
	if (reason === 'stopped') telling.setAside = true;
	ctx.speech.unfinished.push(telling);
	// A plot conversation waits for good.
	if (telling.kind === 'conversation' && telling.priority !== 'story') {
		const seconds = ctx.data.speech.forgetConversationSeconds;
		ctx.playTimers.restart('conversation.forget', seconds, { key: telling.progress.storylet });
	}
	announce(ctx, telling, false);
	ctx.emit({ type: 'story.aborted', kind: telling.kind, reason });
}

function release(ctx: SpeechContext, telling: Telling): void {
	const { speech } = ctx;
	speech.paused = speech.paused.filter((other) => other !== telling);
	if (speech.floor !== telling) return;
	clearFloor(ctx);
	if (telling.kind !== 'chatter' && telling.prompt) speech.quietSince = ctx.clock.play;
}
