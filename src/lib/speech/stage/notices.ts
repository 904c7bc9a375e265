import { dryHost } from '../../story/dry-host';
import { startProgress, StoryError } from '../../story/progress';
import type { SpeechContext } from '../context';
import { readLine } from '../director/delivery';
import { hostFor } from '../director/story-host';
import { readerAsCast } from './credits';

/** The review of a scene, as it was cast. Empty if nobody has written one. Changes nothing. */
export function noticeOf(ctx: SpeechContext, scene: string): string[] {
	const { library } = ctx;
	const read = readerAsCast(ctx, scene);
	const [best] = library?.offeredOn('notice').matching((name) => (name === 'storylet' ? scene : read(name))) ?? [];
	const notice = best?.[0];
	if (!library || !notice) return [];
	const host = dryHost(hostFor({ ...ctx, lookUp: read }, { storylet: scene }));
	try {
		const { beats } = library.preview(startProgress(notice, 1), host);
		return beats.flatMap((beat) => (beat.kind === 'line' ? readLine(ctx, notice, beat).text : []));
	} catch (error) {
		if (error instanceof StoryError) return [];
		throw error;
	}
}
