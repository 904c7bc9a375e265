import { own } from '../../kernel/values';
import { isPresent, nameOf, WOODCUTTER } from '../cast/cast';
import type { SpeechContext } from '../context';
import { candidates } from '../director/eligibility';
import { titleOf } from '../../story/titles';
import {
	actorsOnCall,
	castScene,
	isFullyCast,
	MANNEQUIN,
	mannequinsHere,
	withoutNumber,
	type Cast,
	type Part
} from './casting';
import { suggestCast } from './chosen-cast';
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
	parts: Part[];
	/** What to ask `perform` for, to have these parts. */
	cast: Cast;
}

export interface Playbill {
	/** The next scene of each play that is due, begun or dressed, in the version that would be played. */
	scenes: BilledScene[];
	/** Who could be given a part. */
	actors: string[];
	/** Who has a monologue to give, and how many of theirs are fresh. */
	performers: { id: string; name: string; fresh: number }[];
}

/** `wishes` holds the casting that the player has asked for, by storylet. */
export function playbill(ctx: SpeechContext, wishes: Record<string, Cast> = {}): Playbill {
	const billed = (storylets: SceneStorylet[], due: boolean): BilledScene[] =>
		storylets.map((storylet) => bill(ctx, storylet, due, own(wishes, storylet.id)));
	const due = billed(dueScenes(ctx), true);
	// A play that is still to be found is not given away by its poster.
	const announced = billed(nextScenes(ctx), false).filter(
		({ play, parts }) =>
			own(ctx.speech.stage.plays, play) ??
			(parts.some(({ costume }) => costume)
				? parts.every(({ hasCostume }) => hasCostume)
				: ctx.lookUp('production') === play)
	);
	// Of a scene that cannot be cast, the smallest version is the nearest goal.
	const versions = [...due.filter(({ ready }) => ready), ...due.reverse(), ...announced];
	const scenes = versions.filter(
		(version, index) => versions.findIndex(({ play }) => play === version.play) === index
	);
	const spare = mannequinsHere(ctx).length ? [MANNEQUIN] : [];
	const performers = Object.keys(ctx.data.cast)
		.filter((id) => id === WOODCUTTER || isPresent(ctx, id))
		.map((id) => ({ id, pool: [...candidates(ctx, monologueOffer(id))] }))
		.filter(({ id, pool }) => pool.some(({ speaker }) => speaker === id))
		.map(({ id, pool }) => ({
			id,
			name: nameOf(ctx.data.cast, id),
			fresh: pool.filter((storylet) => !ctx.fact(`seen.${storylet.id}`)).length
		}));
	return { scenes, actors: [...actorsOnCall(ctx), ...spare], performers };
}

/** The casting to wish for when `actor` is given `role`. If they had another part, the two actors change places. */
export function recast({ parts }: BilledScene, role: string, actor: string): Cast {
	const displaced = parts.find((part) => part.role === role)?.actor;
	const others = parts.filter((part) => part.role !== role && !part.keptFor);
	const kept = others.flatMap((part) => (part.actor ? [[part.role, part.actor]] : []));
	const lost = others.findLast((part) => part.actor === actor);
	const cast: Cast = { [role]: actor, ...Object.fromEntries(kept) };
	return lost && displaced && actor !== MANNEQUIN ? { ...cast, [lost.role]: displaced } : cast;
}

function bill(ctx: SpeechContext, storylet: SceneStorylet, due: boolean, wishes?: Cast): BilledScene {
	const { play, act, scene } = storylet.scene;
	const cast = suggestCast(ctx, storylet, wishes);
	const parts = castScene(ctx, storylet.scene, cast).map((part) => ({
		...part,
		actor: part.actor && withoutNumber(part.actor)
	}));
	return {
		storylet: storylet.id,
		title: titleOf(storylet),
		play,
		act,
		scene,
		due,
		ready: due && isFullyCast(parts),
		parts,
		cast
	};
}
