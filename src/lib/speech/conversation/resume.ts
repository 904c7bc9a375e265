import * as v from 'valibot';
import { defineCommand, reject, type Rejection } from '../../kernel/commands';
import { own } from '../../kernel/values';
import { MAUD } from '../cast/cast';
import type { SpeechContext } from '../context';
import { takeUp } from '../director/resuming';
import type { Telling } from '../director/state';
import { checkPerformance, perform } from '../stage/stage';
import { checkTale } from '../tales/storyteller';
import { checkTalk, fitsTheMoment } from './conversation';

function requestFor({ kind, speaker, progress }: Telling): { storylet: string; performer?: string } {
	return { storylet: progress.storylet, performer: kind === 'monologue' ? speaker : undefined };
}

function obstacle(ctx: SpeechContext, telling: Telling): Rejection | undefined {
	const { kind, speaker, progress } = telling;
	if (kind === 'tale') return checkTale(ctx, progress.storylet);
	if (kind === 'scene' || kind === 'monologue') return checkPerformance(ctx, requestFor(telling));
	if (!fitsTheMoment(ctx, telling)) return reject('NothingToResume');
	return checkTalk(ctx, own(ctx.data.cast, speaker)?.present ? speaker : MAUD);
}

/** The latest conversation, tale or performance that could be taken up here and now. */
export function resumable(ctx: SpeechContext): Telling | undefined {
	return ctx.speech.unfinished.findLast((telling) => !obstacle(ctx, telling));
}

export const resumeCommands = {
	resume: defineCommand({
		about: 'Takes up the latest conversation, tale or performance that was broken off and can go on here.',
		args: v.strictObject({}),
		rejections: ['NothingToResume'],
		check: (ctx: SpeechContext) => (resumable(ctx) ? undefined : reject('NothingToResume')),
		apply(ctx) {
			const telling = resumable(ctx);
			// A scene must be cast again.
			if (telling?.kind === 'scene') perform(ctx, requestFor(telling));
			else if (telling) takeUp(ctx, telling);
		}
	})
};
