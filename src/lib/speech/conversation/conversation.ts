import * as v from 'valibot';
import { defineCommand, reject, type Rejection } from '../../kernel/commands';
import type { FactReader, Facts } from '../../kernel/facts';
import { own } from '../../kernel/values';
import { answering, MAUD, nameOf } from '../cast/cast';
import type { SpeechContext } from '../context';
import { checkStoriesLoaded } from '../director/controls';
import { anyCandidate, candidates, choose, type Offer } from '../director/eligibility';
import { isPassing } from '../director/floor';
import { begin, giveWay } from '../director/playback';
import { takeUp } from '../director/resuming';
import type { Telling } from '../director/state';
import { situationHolds } from '../director/truth';

export function talkOffer(who: string): Offer {
	return { occasion: 'talk', request: 'conversation', fields: { who }, speaker: who };
}

/** A remark gives way to what the player asks for; anything longer must be finished or set aside first. */
export function checkFloor(ctx: SpeechContext, occasion?: string): Rejection | undefined {
	const busy = [ctx.speech.floor, ...ctx.speech.paused].find((telling) => telling && !isPassing(telling));
	if (ctx.fact('asleep')) return reject('TellerAsleep');
	return checkStoriesLoaded(ctx, occasion) ?? (busy && reject('AlreadyTelling', { kind: busy.kind }));
}

/** A conversation waits for the shape and the place that it needs: a talk with the woodcutter is not taken up by a goose. */
export function fitsTheMoment(ctx: SpeechContext, { kind, setting, progress, fields }: Telling): boolean {
	if (kind !== 'conversation' || setting.form !== ctx.fact('form') || setting.dead !== ctx.fact('dead'))
		return false;
	const storylet = ctx.library?.find(progress.storylet);
	return storylet !== undefined && !ctx.fact('in_danger') && situationHolds(ctx, storylet, fields);
}

function brokenOff(ctx: SpeechContext, who: string): Telling | undefined {
	return ctx.speech.unfinished.findLast(
		(telling) =>
			fitsTheMoment(ctx, telling) &&
			(telling.speaker === who || !own(ctx.data.cast, telling.speaker)?.present)
	);
}

export function checkTalk(ctx: SpeechContext, to: string): Rejection | undefined {
	const who = answering(ctx, to.toLowerCase());
	if (!who) return reject('NobodyToTalkTo', { name: nameOf(ctx.data.cast, to.toLowerCase()) });
	const something = brokenOff(ctx, who) ?? anyCandidate(ctx, talkOffer(who));
	return (
		checkFloor(ctx, 'talk') ??
		(something ? undefined : reject('NothingToSay', { name: nameOf(ctx.data.cast, who) }))
	);
}

function talk(ctx: SpeechContext, to: string): void {
	const who = answering(ctx, to.toLowerCase()) ?? to;
	const earlier = brokenOff(ctx, who);
	const pressing = earlier && (earlier.priority === 'story' || !(earlier.setAside || wantsWord(ctx, who)));
	const storylet = pressing ? undefined : choose(ctx, talkOffer(who));
	if (!storylet) return earlier && takeUp(ctx, earlier);
	giveWay(ctx);
	begin(ctx, storylet, { kind: 'conversation', fields: { who } });
}

function wantsWord(ctx: SpeechContext, to: string): boolean {
	const who = answering(ctx, to.toLowerCase());
	if (!who) return false;
	if (brokenOff(ctx, who)?.priority === 'story') return true;
	// A conversation whose own condition asks this would otherwise ask it for ever.
	const lookUp: FactReader = (name) => !name.startsWith('wants_word.') && ctx.lookUp(name);
	const [best] = candidates({ ...ctx, lookUp }, talkOffer(who), 'story');
	return best?.priority === 'story';
}

export const conversationCommands = {
	talk: defineCommand({
		about: 'Opens a conversation with Maud or someone here, or takes up one that was broken off.',
		args: v.strictObject({ to: v.optional(v.string(), MAUD) }),
		rejections: ['NobodyToTalkTo', 'NothingToSay', 'AlreadyTelling', 'TellerAsleep', 'StoriesLoading'],
		check: (ctx: SpeechContext, { to }) => checkTalk(ctx, to),
		apply: (ctx, { to }) => talk(ctx, to)
	})
};

export const conversationFacts = {
	wants_word: {
		about: 'Someone here has a conversation of story priority waiting.',
		kind: 'boolean',
		key: 'cast',
		read: wantsWord
	}
} as const satisfies Facts<SpeechContext>;
