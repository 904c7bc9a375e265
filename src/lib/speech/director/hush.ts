import type { Storylet } from '../../story/storylet';
import type { SpeechContext } from '../context';

/** A big moment is over, and is left to settle. */
export function beginHush(ctx: SpeechContext): void {
	ctx.speech.hush = { until: ctx.clock.play + ctx.data.speech.hush.seconds, acted: false };
	ctx.playTimers.restart('hush.over', ctx.data.speech.hush.seconds);
}

/** What the player does next deserves its answer; talk that nothing calls for still keeps away. */
export function isHushed(
	{ speech: { hush }, clock, data }: SpeechContext,
	{ priority }: Storylet,
	occasion: string
): boolean {
	if (!hush || clock.play >= hush.until || priority === 'story' || priority === 'urgent') return false;
	if (data.speech.hush.except.includes(occasion)) return false;
	return !hush.acted || priority === 'ambient' || occasion === 'idle' || occasion === 'chatter';
}

export function waitsOutHush({ speech: { hush }, clock, data }: SpeechContext, occasion: string): boolean {
	return hush !== undefined && clock.play < hush.until && data.speech.hush.waits.includes(occasion);
}
