import * as v from 'valibot';
import { defineCommand, reject, type Rejection } from '../../kernel/commands';
import type { System } from '../../kernel/system';
import type { SpeechContext } from '../context';
import { checkFloor } from '../conversation/conversation';
import { anyCandidate, choose, type Offer } from '../director/eligibility';
import { begin, giveWay } from '../director/playback';
import { takeUp, unfinishedOf } from '../director/resuming';
import type { Telling } from '../director/state';
import { isAnyoneMidLine } from '../talker/talker';

/** What keeps the woodcutter from holding an audience, by the fire or on the stage. */
export function checkTeller(ctx: SpeechContext, occasion?: 'tale' | 'stage'): Rejection | undefined {
	if (ctx.fact('dead')) return reject('TellerDead');
	if (ctx.fact('form') !== 'human') return reject('TellerIsBeast');
	if (ctx.fact('in_danger')) return reject('TellerInDanger');
	return ctx.fact('busy') ? reject('TellerBusy') : checkFloor(ctx, occasion);
}

export const TELLER_REJECTIONS = [
	'TellerDead',
	'TellerIsBeast',
	'TellerInDanger',
	'TellerBusy',
	'TellerAsleep',
	'AlreadyTelling',
	'StoriesLoading'
];

export function taleOffer(wanted?: string): Offer {
	return { occasion: 'tale', request: 'performance', accept: ({ id }) => id === (wanted ?? id) };
}

function brokenOff(ctx: SpeechContext, wanted?: string): Telling | undefined {
	if (wanted)
		return ctx.speech.unfinished.find(
			({ kind, progress }) => kind === 'tale' && progress.storylet === wanted
		);
	return ctx.speech.unfinished.findLast(({ kind, setAside }) => kind === 'tale' && !setAside);
}

export function checkTale(ctx: SpeechContext, wanted?: string): Rejection | undefined {
	const refusal = checkTeller(ctx, 'tale');
	if (refusal) return refusal;
	if (ctx.fact('phase') === 'day') return reject('TooLightForTales');
	if (!ctx.fact('fire_lit')) return reject('NoFireForTales');
	return brokenOff(ctx, wanted) || anyCandidate(ctx, taleOffer(wanted)) ? undefined : reject('NoTaleToTell');
}

function tellTale(ctx: SpeechContext, wanted?: string): void {
	const interrupted = brokenOff(ctx, wanted);
	const storylet = interrupted ? undefined : choose(ctx, taleOffer(wanted));
	const earlier = interrupted ?? (storylet && unfinishedOf(ctx, storylet.id));
	if (earlier) return takeUp(ctx, earlier);
	if (!storylet) return;
	giveWay(ctx);
	begin(ctx, storylet, { kind: 'tale' });
}

/** A tale's begin, tick and end are the events `story.started`, `tale.ticked` and `story.ended`. */
export const storytellerSystem: System<SpeechContext> = {
	on: {
		'story.started'(ctx, { kind }) {
			const every = ctx.data.speech.taleTickSeconds;
			if (kind === 'tale') ctx.playTimers.restart('tale.tick', every, { every });
		},
		'story.ended'(ctx, { kind, storylet, completed }) {
			if (kind !== 'tale') return;
			ctx.playTimers.cancel('tale.tick');
			if (completed) ctx.emit({ type: 'tale.told', storylet });
		}
	},
	timers: {
		'tale.tick'(ctx) {
			// Leaving a line or a choice open earns nothing.
			const telling = isAnyoneMidLine(ctx) || ctx.playTimers.remaining('director.next') !== undefined;
			if (ctx.speech.floor?.kind === 'tale' && telling)
				ctx.emit({ type: 'tale.ticked', seconds: ctx.data.speech.taleTickSeconds });
		}
	}
};

export const storytellerCommands = {
	tell_story: defineCommand({
		about:
			'Tells a tale by a lit fire at dusk or night: the one named, one that was broken off, or a fresh one.',
		args: v.strictObject({ storylet: v.optional(v.string()) }),
		rejections: ['TooLightForTales', 'NoFireForTales', 'NoTaleToTell', ...TELLER_REJECTIONS],
		check: (ctx: SpeechContext, { storylet }) => checkTale(ctx, storylet),
		apply: (ctx, { storylet }) => tellTale(ctx, storylet)
	})
};
