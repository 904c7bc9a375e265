import type { System } from '../../kernel/system';
import type { SpeechContext } from '../context';

/** Seconds that the player has sat through. A night's sleep is over in a moment, so it does not count. */
export function ownTime({ clock, speech }: SpeechContext): number {
	return clock.play - speech.slept;
}

/** Whatever was heard at or after this time was heard lately. */
export function lately(ctx: SpeechContext): number {
	return Math.max(0, ownTime(ctx) - ctx.data.speech.repeatAfter);
}

/** The same, so many days' visits further back, but no more than there have been. A long first sitting is not left in silence. */
export function visitsAgo(ctx: SpeechContext, visits: number): number {
	const { secondsPerVisit } = ctx.data.speech.remembered;
	return Math.max(0, lately(ctx) - secondsPerVisit * Math.min(visits, ctx.fact('days_visited') - 1));
}

/** Sleep passes quickly, except while someone has something to say to the sleeper. */
export function isSleepHurried(ctx: SpeechContext): boolean {
	const quiet = (ctx.speech.floor?.kind ?? 'chatter') === 'chatter';
	return ctx.fact('asleep') && quiet && ctx.clock.holds.length === 0;
}

export const ownTimeSystem: System<SpeechContext> = {
	everySecond(ctx) {
		if (isSleepHurried(ctx)) ctx.speech.slept++;
	}
};
