import type { Storylet } from '../../story/storylet';
import type { SpeechContext } from '../context';

/** A big moment is over, and is left to settle. */
export function beginHush(ctx: SpeechContext): void {
	ctx.speech.hush = { until: ctx.clock.play + ctx.data.speech.hush.seconds, acted: false };
}

/** What the player does next deserves its answer; talk that nothing calls for still keeps away. */
export function isHushed(
	{ speech: { hush }, clock, data }: SpeechContext,
	{ priority, on }: Storylet
): boolean {
	if (!hush || clock.play >= hush.until || priority === 'story' || priority === 'urgent') return false;
	if (on.some((event) => data.speech.hush.except.includes(event))) return false;
	return !hush.acted || priority === 'ambient' || on.includes('idle') || on.includes('chatter');
}
