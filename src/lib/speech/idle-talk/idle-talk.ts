import type { System } from '../../kernel/system';
import { answering, isPresent, MAUD } from '../cast/cast';
import type { SpeechContext } from '../context';
import type { Offer } from '../director/eligibility';
import { speakUp } from '../director/speak-up';
import { isJourneying } from '../director/truth';

/** Maud's idle talk, in which anyone here may also be given a word. */
export function idleOffer(ctx: SpeechContext): Offer {
	const accept: Offer['accept'] = ({ speaker }) =>
		!ctx.data.cast[speaker]?.present || isPresent(ctx, speaker);
	return { occasion: 'idle', request: 'remark', accept };
}

function chatterOffer(who: string): Offer {
	return { occasion: 'chatter', request: 'remark', accept: ({ speaker }) => speaker === who };
}

function fillSilence(ctx: SpeechContext, offer: Offer, kind: 'remark' | 'chatter'): void {
	if (ctx.fact('asleep') || ctx.clock.holds.length > 0) return;
	speakUp(ctx, offer, { kind });
}

function scheduleIdle(ctx: SpeechContext): void {
	ctx.playTimers.restart('axe.idle', ctx.storyRandom.between(...ctx.data.speech.idleSeconds));
}

function scheduleChatter(ctx: SpeechContext, who: string): void {
	const seconds = ctx.data.cast[who]?.chatterSeconds;
	if (seconds) ctx.playTimers.restart('chatter', ctx.storyRandom.between(...seconds), { key: who });
}

/** Also after a load, for anyone who has joined the cast since. */
function startSchedules(ctx: SpeechContext): void {
	if (ctx.playTimers.remaining('axe.idle') === undefined) scheduleIdle(ctx);
	for (const who of Object.keys(ctx.data.cast)) {
		if (ctx.playTimers.remaining('chatter', who) === undefined) scheduleChatter(ctx, who);
	}
}

/** Talk that no event calls for: the axe and each neighbour keep schedules of their own. */
export const idleTalkSystem: System<SpeechContext> = {
	started: startSchedules,
	loaded: startSchedules,
	timers: {
		'axe.idle'(ctx) {
			scheduleIdle(ctx);
			const listening = !ctx.fact('dead') && ctx.fact('form') === 'human';
			if (listening && answering(ctx, MAUD)) fillSilence(ctx, idleOffer(ctx), 'remark');
		},
		chatter(ctx, { key: who }) {
			scheduleChatter(ctx, who);
			if (isPresent(ctx, who) && (!isJourneying(ctx) || ctx.data.cast[who]?.item))
				fillSilence(ctx, chatterOffer(who), 'chatter');
		}
	}
};
