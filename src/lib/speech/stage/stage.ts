import * as v from 'valibot';
import { defineCommand, reject, type Rejection } from '../../kernel/commands';
import type { Facts } from '../../kernel/facts';
import type { System } from '../../kernel/system';
import { own, setOwn } from '../../kernel/values';
import type { Storylet } from '../../story/storylet';
import { isElsewhere, isPresent, nameOf, WOODCUTTER } from '../cast/cast';
import type { SpeechContext } from '../context';
import { anyCandidate, candidates, choose } from '../director/eligibility';
import { begin, giveWay, type Opening } from '../director/playback';
import { takeUp, unfinishedOf } from '../director/resuming';
import { checkTeller, TELLER_REJECTIONS } from '../tales/storyteller';
import type { Cast } from './casting';
import { CAST_REJECTIONS, checkCast } from './chosen-cast';
import { credit } from './credits';
import { noticeOf } from './notices';
import { dueScenes, monologueOffer, playableScene } from './repertoire';

const args = v.strictObject({
	storylet: v.optional(v.string()),
	performer: v.optional(v.pipe(v.string(), v.toLowerCase())),
	cast: v.optional(v.record(v.string(), v.pipe(v.string(), v.toLowerCase())))
});

type Request = v.InferOutput<typeof args>;

export function checkPerformance(
	ctx: SpeechContext,
	{ storylet, performer, cast }: Request
): Rejection | undefined {
	const refusal = ctx.fact('place') === 'stage' ? checkTeller(ctx, 'stage') : reject('NotAtStage');
	if (refusal) return refusal;
	if (cast) return performer ? reject('MonologueHasNoCast') : checkCastScene(ctx, storylet, cast);
	if (performer && performer !== WOODCUTTER && !isPresent(ctx, performer)) {
		return reject('PerformerAbsent', { name: nameOf(ctx.data.cast, performer) });
	}
	if (!performer && playableScene(ctx, storylet)) return undefined;
	if (anyCandidate(ctx, monologueOffer(performer, storylet))) return undefined;
	const uncast = dueScenes(ctx, storylet).length > 0;
	return reject(uncast && !performer ? 'SceneNotCast' : 'NothingToPerform');
}

function checkCastScene(ctx: SpeechContext, wanted: string | undefined, cast: Cast): Rejection | undefined {
	if (playableScene(ctx, wanted, cast)) return undefined;
	const faults = dueScenes(ctx, wanted).map((due) => checkCast(ctx, due, cast));
	if (faults.length === 0) return reject('NothingToPerform');
	return faults.includes(undefined) ? reject('SceneNotCast') : faults[0];
}

export function perform(ctx: SpeechContext, { storylet: wanted, performer, cast: chosen }: Request): void {
	const scene = performer ? undefined : playableScene(ctx, wanted, chosen);
	if (scene) {
		const cast = Object.fromEntries(scene.parts.map(({ role, actor = WOODCUTTER }) => [role, actor]));
		for (const actor of Object.values(cast)) if (isElsewhere(ctx, actor)) ctx.stagehand.fetch(actor);
		// One that is taken up again has its credits, which the lines said will settle at its end.
		if (!unfinishedOf(ctx, scene.storylet.id)) credit(ctx, scene.storylet.id, cast);
		return raiseCurtain(ctx, scene.storylet, { kind: 'scene', cast });
	}
	const monologue = drawMonologue(ctx, performer, wanted);
	if (monologue) raiseCurtain(ctx, monologue, { kind: 'monologue', speaker: performer ?? WOODCUTTER });
}

/** None twice until all are used. It counts as used from its first line, finished or not. */
function drawMonologue(ctx: SpeechContext, performer?: string, wanted?: string): Storylet | undefined {
	const { stage } = ctx.speech;
	const offer = monologueOffer(performer, wanted);
	const pool = [...candidates(ctx, offer)].map(({ id }) => id);
	if (pool.every((id) => stage.used.includes(id))) stage.used = stage.used.filter((id) => !pool.includes(id));
	const drawn = choose(ctx, { ...offer, accept: ({ id }) => pool.includes(id) && !stage.used.includes(id) });
	if (drawn) stage.used.push(drawn.id);
	return drawn;
}

/** A performance that was broken off goes on from where it stopped. */
function raiseCurtain(ctx: SpeechContext, storylet: Storylet, opening: Opening): void {
	const earlier = unfinishedOf(ctx, storylet.id);
	if (earlier) return takeUp(ctx, Object.assign(earlier, opening));
	giveWay(ctx);
	begin(ctx, storylet, opening);
}

/** A notice is written once, as the scene ends or as soon afterwards as its file has arrived. */
function writeNotices(ctx: SpeechContext): void {
	const { stage } = ctx.speech;
	if (!ctx.library?.whole) return;
	for (const storylet of stage.noticesDue ?? []) {
		const lines = noticeOf(ctx, storylet);
		if (lines.length) ctx.emit({ type: 'recorded', storylet, as: 'notice', lines });
	}
	delete stage.noticesDue;
}

export const stageSystem: System<SpeechContext> = {
	storyArrived: writeNotices,
	on: {
		'story.ended'(ctx, { kind, storylet, completed, speaker: performer }) {
			const scene = ctx.library?.find(storylet)?.scene;
			if (!completed || (!scene && kind !== 'monologue')) return;
			if (scene) {
				const performed = (own(ctx.speech.stage.plays, scene.play)?.performed ?? 0) + 1;
				setOwn(ctx.speech.stage.plays, scene.play, { act: scene.act, scene: scene.scene, performed });
				(ctx.speech.stage.noticesDue ??= []).push(storylet);
				writeNotices(ctx);
			}
			ctx.emit({ type: 'performance.finished', storylet, performer, kind: scene ? 'scene' : 'monologue' });
		}
	}
};

export const stageCommands = {
	perform: defineCommand({
		about:
			'Plays the largest scene that can be cast, or else a monologue. `storylet` names one; `performer` asks for a monologue from that actor. `cast` gives roles to actors or to `mannequin`, and calls any neighbour in it who has been met.',
		args,
		rejections: [
			'NotAtStage',
			'PerformerAbsent',
			'SceneNotCast',
			'NothingToPerform',
			'MonologueHasNoCast',
			...CAST_REJECTIONS,
			...TELLER_REJECTIONS
		],
		check: checkPerformance,
		apply: perform
	})
};

export const stageFacts = {
	scenes: {
		about: 'How many scenes of a play have been performed.',
		kind: 'number',
		range: [0, Infinity],
		key: 'text',
		read: ({ speech }, play) => own(speech.stage.plays, play)?.performed ?? 0
	},
	performer: {
		about: 'Who is giving the monologue that is playing; empty at any other time.',
		kind: 'cast',
		read: ({ speech: { floor } }) => (floor?.kind === 'monologue' ? floor.speaker : '')
	}
} as const satisfies Facts<SpeechContext>;
