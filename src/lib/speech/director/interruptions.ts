import { isElsewhere, isPresent, WOODCUTTER } from '../cast/cast';
import type { SpeechContext } from '../context';
import { isStillCast } from '../stage/casting';
import type { AbortReason } from './events';
import { isPassing } from './floor';
import type { Telling } from './state';
import { isBackdropUp, needsSpeakersHere, situationHolds } from './truth';

/** Why a telling cannot go on as things stand, if it cannot. */
export function reasonToAbort(ctx: SpeechContext, telling: Telling): AbortReason | undefined {
	const { kind, setting, speaker } = telling;
	if (telling.forced || telling.closing || kind === 'cutscene' || isPassing(telling)) return undefined;
	if (ctx.fact('dead') && !setting.dead) return 'died';
	if (ctx.fact('asleep')) return 'slept';
	if (ctx.fact('form') !== setting.form) return 'changed';
	if (kind === 'conversation') {
		if (ctx.fact('in_danger') && !setting.danger) return 'danger';
		const parted =
			ctx.fact('node') !== setting.node && ctx.data.cast[speaker]?.present && !isPresent(ctx, speaker);
		return parted || hasLeftItsPlace(ctx, telling) ? 'left' : undefined;
	}
	if (ctx.fact('in_danger')) return 'danger';
	if (ctx.fact('busy') || ctx.fact('node') !== setting.node) return 'left';
	if (kind === 'tale') return ctx.fact('fire_lit') ? undefined : 'fire';
	if (kind === 'scene') return isStillCast(ctx, telling) ? undefined : 'actor';
	return speaker === WOODCUTTER || isPresent(ctx, speaker) ? undefined : 'actor';
}

function hasLeftItsPlace(ctx: SpeechContext, telling: Telling): boolean {
	if (ctx.fact('node') === telling.setting.node) return false;
	const storylet = ctx.library?.find(telling.progress.storylet);
	return (
		!isBackdropUp(ctx, telling) || (storylet !== undefined && !situationHolds(ctx, storylet, telling.fields))
	);
}

/** A remark that is under way has lost a speaker, or what it is about. */
export function isLeftBehind(ctx: SpeechContext, telling: Telling): boolean {
	const storylet = ctx.library?.find(telling.progress.storylet);
	if (!storylet || telling.forced || !isPassing(telling)) return false;
	if (hasLeftItsPlace(ctx, telling)) return true;
	return needsSpeakersHere(ctx, storylet) && (telling.company ?? []).some((id) => isElsewhere(ctx, id));
}
