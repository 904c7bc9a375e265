import { own, setOwn } from '../../kernel/values';
import type { SpeechContext, SpeechData } from '../context';
import type { Happening } from './state';

type Limits = SpeechData['speech']['eventCooldowns'];

/** The key under which an event's last time is kept, and whether that is within its limit. */
function recentUnder(
	ctx: SpeechContext,
	limits: Limits,
	{ occasion, fields }: Happening
): { key: string; recent: boolean } | undefined {
	const limit = own(limits, occasion);
	if (!limit) return undefined;
	const key = `${occasion}.${fields[limit.per]}`;
	return { key, recent: ctx.clock.play - (own(ctx.speech.remarkedAt, key) ?? -Infinity) < limit.seconds };
}

export function isCoolingDown(ctx: SpeechContext, event: Happening): boolean {
	return recentUnder(ctx, ctx.data.speech.eventCooldowns, event)?.recent ?? false;
}

export function startCooldown(ctx: SpeechContext, event: Happening): void {
	const last = recentUnder(ctx, ctx.data.speech.eventCooldowns, event);
	if (last) setOwn(ctx.speech.remarkedAt, last.key, ctx.clock.play);
}

/** Notes the event, so that a flicker stays unremarked for as long as it keeps up. */
export function isFlickering(ctx: SpeechContext, event: Happening): boolean {
	const last = recentUnder(ctx, ctx.data.speech.flickers, event);
	if (last) setOwn(ctx.speech.remarkedAt, last.key, ctx.clock.play);
	return last?.recent ?? false;
}
