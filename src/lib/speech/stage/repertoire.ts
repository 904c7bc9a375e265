import { own } from '../../kernel/values';
import type { Scene, Storylet } from '../../story/storylet';
import { WOODCUTTER } from '../cast/cast';
import type { SpeechContext } from '../context';
import { candidates, type Offer } from '../director/eligibility';
import { castScene, isFullyCast, type Cast, type Part } from './casting';
import { checkCast, keepingParts } from './chosen-cast';

export type SceneStorylet = Storylet & { scene: Scene };

type Place = Pick<Scene, 'act' | 'scene'>;

function compare(a: Place, b: Place): number {
	return a.act - b.act || a.scene - b.scene;
}

/** The next scene of every play, with each of its versions if it has several. */
export function nextScenes(ctx: SpeechContext): SceneStorylet[] {
	const ahead = (ctx.library?.offeredOn('stage').storylets ?? []).filter(
		(storylet): storylet is SceneStorylet => {
			const last = storylet.scene && own(ctx.speech.stage.plays, storylet.scene.play);
			return storylet.scene !== undefined && (!last || compare(storylet.scene, last) > 0);
		}
	);
	return ahead.filter(
		({ scene }) => !ahead.some((other) => other.scene.play === scene.play && compare(other.scene, scene) < 0)
	);
}

/** Next scenes whose conditions hold, the largest first. */
export function dueScenes(ctx: SpeechContext, wanted?: string): SceneStorylet[] {
	const next = new Set<Storylet>(nextScenes(ctx));
	const due = candidates(ctx, {
		occasion: 'stage',
		request: 'performance',
		accept: (storylet) => next.has(storylet) && storylet.id === (wanted ?? storylet.id)
	});
	return ([...due] as SceneStorylet[]).sort((a, b) => b.scene.roles.length - a.scene.roles.length);
}

/** The largest scene that can be played with this cast. */
export function playableScene(
	ctx: SpeechContext,
	wanted?: string,
	cast?: Cast
): { storylet: SceneStorylet; parts: Part[] } | undefined {
	return dueScenes(ctx, wanted)
		.filter((storylet) => !cast || !checkCast(ctx, storylet, cast))
		.map((storylet) => ({
			storylet,
			parts: castScene(ctx, storylet.scene, keepingParts(ctx, storylet, cast))
		}))
		.find(({ parts }) => isFullyCast(parts));
}

/** A performer's own monologues and the general ones, together. */
export function monologueOffer(performer = WOODCUTTER, wanted?: string): Offer {
	return {
		occasion: 'stage',
		request: 'performance',
		accept: ({ id, scene, general, speaker }) =>
			!scene && id === (wanted ?? id) && (general ?? speaker === performer)
	};
}
