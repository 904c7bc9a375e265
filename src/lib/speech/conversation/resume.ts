import * as v from 'valibot';
import { defineCommand, reject, type Rejection } from '../../kernel/commands';
import { own } from '../../kernel/values';
import { MAUD } from '../cast/cast';
import type { SpeechContext } from '../context';
import { takeUp } from '../director/resuming';
import type { Telling } from '../director/state';
import { checkTale } from '../tales/storyteller';
import { checkTalk, isConversationInThisShape } from './conversation';

function obstacle(ctx: SpeechContext, telling: Telling): Rejection | undefined {
	const { kind, speaker, progress } = telling;
	if (kind === 'tale') return checkTale(ctx, progress.storylet);
	if (!isConversationInThisShape(ctx, telling)) return reject('NothingToResume');
	return checkTalk(ctx, own(ctx.data.cast, speaker)?.present ? speaker : MAUD);
}

/** The latest conversation or tale that could be taken up here and now. */
export function resumable(ctx: SpeechContext): Telling | undefined {
	return ctx.speech.unfinished.findLast((telling) => !obstacle(ctx, telling));
}

export const resumeCommands = {
	resume: defineCommand({
		about: 'Takes up the latest conversation or tale that was broken off and can go on here.',
		args: v.strictObject({}),
		rejections: ['NothingToResume'],
		check: (ctx: SpeechContext) => (resumable(ctx) ? undefined : reject('NothingToResume')),
		apply(ctx) {
			const telling = resumable(ctx);
			if (telling) takeUp(ctx, telling);
		}
	})
};
