import { isPresent, nameOf, WOODCUTTER } from '../cast/cast';
import type { SpeechContext } from '../context';
import { candidates } from '../director/eligibility';
import { titleOf } from '../../story/titles';
import { castScene, isFullyCast, isMannequin, type Part } from './casting';
import { dueScenes, monologueOffer, nextScenes, type SceneStorylet } from './repertoire';

export interface BilledScene {
	storylet: string;
	title: string;
	play: string;
	act: number;
	scene: number;
	/** The story has reached it. */
	due: boolean;
	/** It is due and fully cast. */
	ready: boolean;
	parts: (Part & { actorName?: string })[];
}

export interface Playbill {
	/** The next scene of each play, in the version that would be played. */
	scenes: BilledScene[];
	/** Who has a monologue to give, and how many of theirs are fresh. */
	performers: { id: string; name: string; fresh: number }[];
}

export function playbill(ctx: SpeechContext): Playbill {
	const due = dueScenes(ctx);
	// Of a scene that cannot be cast, the smallest version is the nearest goal.
	const versions = [
		...due.filter(({ parts }) => isFullyCast(parts)).map(({ storylet }) => storylet),
		...due.map(({ storylet }) => storylet).reverse(),
		...nextScenes(ctx)
	];
	const scenes = versions
		.filter((storylet) => storylet === versions.find(({ scene }) => scene.play === storylet.scene.play))
		.filter((storylet, index, billed) => billed.indexOf(storylet) === index)
		.map((storylet) =>
			bill(
				ctx,
				storylet,
				due.some((other) => other.storylet === storylet)
			)
		);
	const performers = Object.keys(ctx.data.cast)
		.filter((id) => id === WOODCUTTER || isPresent(ctx, id))
		.map((id) => ({ id, pool: [...candidates(ctx, monologueOffer(id))] }))
		.filter(({ id, pool }) => pool.some(({ speaker }) => speaker === id))
		.map(({ id, pool }) => ({
			id,
			name: nameOf(ctx.data.cast, id),
			fresh: pool.filter((storylet) => !ctx.fact(`seen.${storylet.id}`)).length
		}));
	return { scenes, performers };
}

function bill(ctx: SpeechContext, storylet: SceneStorylet, due: boolean): BilledScene {
	const { play, act, scene } = storylet.scene;
	const parts = castScene(ctx, storylet.scene).map((part) => ({
		...part,
		actorName: isMannequin(part.actor) ? 'Mannequin' : part.actor && nameOf(ctx.data.cast, part.actor)
	}));
	return {
		storylet: storylet.id,
		title: titleOf(storylet),
		play,
		act,
		scene,
		due,
		ready: due && isFullyCast(parts),
		parts
	};
}
