import type { EventOf } from '../../kernel/events';
import type { System } from '../../kernel/system';
import { answering, MAUD } from '../../speech/cast/cast';
import type { Offer } from '../../speech/director/eligibility';
import { isFloorFree } from '../../speech/director/floor';
import { ownTime } from '../../speech/director/own-time';
import type { Opening } from '../../speech/director/playback';
import { speakUp } from '../../speech/director/speak-up';
import { isJourneying } from '../../speech/director/truth';
import { isWaitingForStory } from '../../speech/director/waiting';
import { talkPartners } from '../../speech/views';
import type { DailyContext } from '../context';
import { isAboutToPerform, isQuestionDay, isTooGraveForSmallTalk, isWorthRecapping } from './budget';
import { askAgain } from './question';
import { BEATS, type VisitBeat } from './state';

const TIMER = 'agenda.next';

function lookAgain(ctx: DailyContext): void {
	const { left, begunAt, fulfilled } = ctx.daily.agenda;
	if (left.length > 0 && (fulfilled || begunAt !== undefined)) ctx.playTimers.restart(TIMER, 1);
}

function secondsIn(ctx: DailyContext): number {
	return ownTime(ctx) - (ctx.daily.agenda.begunAt ?? Infinity);
}

function canSpeak(ctx: DailyContext, afterQuiet: number): boolean {
	if (!isFloorFree(ctx) || ctx.clock.holds.length > 0) return false;
	if (ctx.fact('asleep') || ctx.fact('in_danger') || ctx.fact('dead') || !answering(ctx, MAUD)) return false;
	return ctx.fact('quiet_seconds') >= afterQuiet;
}

/** Nobody is speaking or waiting to, and the player is not in the middle of something. */
function isLull(ctx: DailyContext, beat: VisitBeat): boolean {
	const { hush } = ctx.speech;
	const { gapSeconds, afterLightsSeconds } = ctx.data.visit;
	// The recap belongs with the greeting.
	if (!canSpeak(ctx, beat === 'recap' ? 0 : gapSeconds) || ctx.fact('beast')) return false;
	const lightsUpAt = hush ? hush.until - ctx.data.speech.hush.seconds : -Infinity;
	return ctx.clock.play - lightsUpAt >= afterLightsSeconds;
}

function offersChoice(beat: VisitBeat): boolean {
	return beat === 'question' || beat === 'second_visit';
}

function isDue(ctx: DailyContext, beat: VisitBeat): boolean {
	if (beat === 'recap') return true;
	// A choice holds the clock, so it must not stop a job half done.
	if (offersChoice(beat) && ctx.fact('busy')) return false;
	if (beat === 'second_visit') return true;
	if (beat === 'closing' && (isJourneying(ctx) || isAboutToPerform(ctx))) return false;
	if (secondsIn(ctx) >= ctx.data.visit.dueSeconds[beat]) return true;
	const { fulfilled } = ctx.daily.agenda;
	return fulfilled && (beat !== 'closing' || !talkPartners(ctx).some(({ wantsWord }) => wantsWord));
}

function play(ctx: DailyContext, beat: VisitBeat): void {
	if (beat === 'closing') return ctx.emit({ type: 'visit.closing' });
	if (beat !== 'recap' && isTooGraveForSmallTalk(ctx)) return;
	if (beat === 'question' && (askAgain(ctx) || !isQuestionDay(ctx))) return;
	const accept: Offer['accept'] = (storylet) => beat !== 'recap' || isWorthRecapping(ctx, storylet);
	const opening: Opening = { kind: offersChoice(beat) ? 'conversation' : 'remark', priority: 'normal' };
	speakUp(ctx, { occasion: beat, request: 'conversation', accept }, opening);
}

/** A short visit is nearly over. What she has not got to is put back, for a player who stays on. */
function closeAtOnce(ctx: DailyContext): void {
	const left = ctx.daily.agenda.left.filter((beat) => beat === 'question' || beat === 'callback');
	Object.assign(ctx.daily.agenda, { left, begunAt: ownTime(ctx), fulfilled: false });
	play(ctx, 'closing');
}

function takeNext(ctx: DailyContext): void {
	const { left } = ctx.daily.agenda;
	const { late } = ctx.data.visit;
	const [beat] = left;
	if (isWaitingForStory(ctx, beat ?? '')) return lookAgain(ctx);
	if (left.includes('closing') && secondsIn(ctx) >= late.seconds) {
		if (canSpeak(ctx, late.gapSeconds) && !isAboutToPerform(ctx)) closeAtOnce(ctx);
	} else if (beat && isLull(ctx, beat) && isDue(ctx, beat)) {
		left.shift();
		play(ctx, beat);
	}
	lookAgain(ctx);
}

/** On the first day she has much to say, and only a tale or a scene rounds it off. */
function isRealThing(ctx: DailyContext, { kind, storylet: id }: EventOf<'story.ended'>): boolean {
	if (kind === 'tale' || kind === 'scene') return true;
	if (ctx.fact('days_visited') === 1) return false;
	const storylet = ctx.library?.find(id);
	return (
		kind === 'monologue' ||
		(kind === 'conversation' && storylet?.priority === 'story' && storylet.on.includes('talk'))
	);
}

export const agendaSystem: System<DailyContext> = {
	timers: { [TIMER]: takeNext },
	on: {
		'game.started'(ctx) {
			ctx.daily.agenda.begunAt = ownTime(ctx);
			lookAgain(ctx);
		},
		'visit.started'(ctx) {
			ctx.daily.agenda = { left: [...BEATS], begunAt: ownTime(ctx), fulfilled: false };
			// Yesterday's greeting or farewell, if it never got its turn.
			ctx.speech.queue = ctx.speech.queue.filter(({ occasion }) => !occasion.startsWith('visit.'));
			lookAgain(ctx);
		},
		'player.returned'(ctx, { seconds, new_day: newDay }) {
			const { agenda } = ctx.daily;
			if (newDay || agenda.cameAgain || seconds < ctx.data.time.keepsHouseAfter) return;
			// Whatever the first visit did not get to follows, with its time counted afresh.
			const left = agenda.left.filter((beat) => beat !== 'recap');
			ctx.daily.agenda = {
				...agenda,
				left: ['second_visit', ...left],
				begunAt: ownTime(ctx),
				cameAgain: true
			};
			lookAgain(ctx);
		},
		'story.ended'(ctx, event) {
			const { agenda } = ctx.daily;
			if (!event.completed || !isRealThing(ctx, event)) return;
			agenda.fulfilled = true;
			// The story has moved on, and needs no recalling.
			agenda.left = agenda.left.filter((beat) => beat !== 'recap');
			lookAgain(ctx);
		}
	}
};
