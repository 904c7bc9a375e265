import { isPresent, WOODCUTTER } from '../cast/cast';
import type { SpeechContext } from '../context';
import { isStillCast } from '../stage/casting';
import type { AbortReason } from './events';
import { isPassing } from './floor';
import type { Telling } from './state';

/** Why a telling cannot go on as things stand, if it cannot. */
export function reasonToAbort(ctx: SpeechContext, telling: Telling): AbortReason | undefined {
	const { kind, setting, speaker } = telling;
	if (telling.forced || telling.closing || kind === 'cutscene' || isPassing(telling)) return undefined;
	if (ctx.fact('dead') && !setting.dead) return 'died';
	if (ctx.fact('asleep')) return 'slept';
	if (ctx.fact('form') !== setting.form) return 'changed';
	if (kind === 'conversation') {
		const parted =
			ctx.fact('node') !== setting.node && ctx.data.cast[speaker]?.present && !isPresent(ctx, speaker);
		return parted ? 'left' : undefined;
	}
	if (ctx.fact('in_danger')) return 'danger';
	if (ctx.fact('busy') || ctx.fact('node') !== setting.node) return 'left';
	if (kind === 'tale') return ctx.fact('fire_lit') ? undefined : 'fire';
	if (kind === 'scene') return isStillCast(ctx, telling) ? undefined : 'actor';
	return speaker === WOODCUTTER || isPresent(ctx, speaker) ? undefined : 'actor';
}

/** Neighbours talk on among themselves, but the woodcutter has walked away. */
export function isOutOfEarshot(ctx: SpeechContext, telling: Telling): boolean {
	const walkedOn = telling.kind === 'chatter' && !telling.forced && ctx.fact('node') !== telling.setting.node;
	return walkedOn && !isPresent(ctx, telling.speaker);
}
