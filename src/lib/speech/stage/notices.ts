import type { SpeechContext } from '../context';
import { readerWith } from '../director/fields';
import { asItWas } from '../keepsakes/as-it-was';
import type { WrittenLine } from '../keepsakes/record';
import { replay } from '../keepsakes/replay';
import { asCastFor } from './credits';

/** The review of a scene, as it was cast, from what is remembered now. Empty if nobody has written one. Changes nothing. */
export function noticeOf(now: SpeechContext, storylet: string): WrittenLine[] {
	const ctx = asItWas(now, storylet);
	const { library } = ctx;
	if (!library) return [];
	const lookUp = readerWith(asCastFor(ctx, storylet), { storylet });
	const [[notice] = []] = library.offeredOn('notice').matching(lookUp);
	return notice ? replay({ ...ctx, lookUp }, library, notice, []).map(({ heard: _, ...line }) => line) : [];
}
