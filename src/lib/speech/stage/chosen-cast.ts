import { reject, type Rejection } from '../../kernel/commands';
import { own } from '../../kernel/values';
import { isPresent, nameOf, WOODCUTTER } from '../cast/cast';
import type { SpeechContext } from '../context';
import { unfinishedOf } from '../director/resuming';
import {
	actorIn,
	actorsOnCall,
	castScene,
	MANNEQUIN,
	mannequinsHere,
	namesakeOf,
	type Cast
} from './casting';
import type { SceneStorylet } from './repertoire';

export const CAST_REJECTIONS = [
	'NoSuchRole',
	'RoleCastTwice',
	'RoleIsYours',
	'RoleIsCast',
	'RoleNeedsMannequin',
	'NotAnActor',
	'ActorCastTwice',
	'TooFewMannequins'
] as const;

/** Why a scene cannot be cast like this, if it cannot. */
export function checkCast(ctx: SpeechContext, { scene }: SceneStorylet, cast: Cast): Rejection | undefined {
	const parts = castScene(ctx, scene);
	const given = new Map<string, string>();
	for (const name of Object.keys(cast)) {
		const part = parts.find(({ role }) => role.toLowerCase() === name.toLowerCase());
		if (!part) return reject('NoSuchRole', { role: name });
		const { role, keptFor } = part;
		if (given.has(role)) return reject('RoleCastTwice', { role });
		const actor = actorIn(cast, role) ?? '';
		given.set(role, actor);
		if (keptFor && actor !== keptFor)
			return reject(
				keptFor === MANNEQUIN ? 'RoleNeedsMannequin' : keptFor === WOODCUTTER ? 'RoleIsYours' : 'RoleIsCast',
				{ role }
			);
	}
	const actors = parts.flatMap(({ role, keptFor }) => keptFor ?? given.get(role) ?? []);
	const people = actors.filter((actor) => actor !== MANNEQUIN);
	for (const [index, actor] of people.entries()) {
		const name = nameOf(ctx.data.cast, actor);
		if (people.indexOf(actor) < index) return reject('ActorCastTwice', { name });
		if (actor === WOODCUTTER || scene.roles.some((role) => namesakeOf(ctx.data, role) === actor)) continue;
		if (!own(ctx.data.cast, actor)?.acts) return reject('NotAnActor', { name });
		if (!actorsOnCall(ctx).includes(actor)) return reject('PerformerAbsent', { name });
	}
	const count = actors.length - people.length;
	return count > mannequinsHere(ctx).length ? reject('TooFewMannequins', { count }) : undefined;
}

/** Adds to `cast` each of `wishes` that the scene can still take, in order. */
function grant(ctx: SpeechContext, storylet: SceneStorylet, cast: Cast, wishes: [string, string][]): Cast {
	return wishes.reduce((granted, [role, actor]) => {
		const tried = { ...granted, [role]: actor };
		return (actorIn(granted, role) ?? checkCast(ctx, storylet, tried)) ? granted : tried;
	}, cast);
}

function castBeforeTheBreak(ctx: SpeechContext, { id }: SceneStorylet): [string, string][] {
	const cast = unfinishedOf(ctx, id)?.cast ?? {};
	return Object.keys(cast).map((role) => [role, actorIn(cast, role) ?? '']);
}

/** In a scene that was broken off, whoever is still here keeps their part, unless `cast` says otherwise. */
export function keepingParts(ctx: SpeechContext, storylet: SceneStorylet, cast: Cast = {}): Cast {
	const stayed = castBeforeTheBreak(ctx, storylet).filter(
		([, actor]) => actor === MANNEQUIN || isPresent(ctx, actor)
	);
	return grant(ctx, storylet, cast, stayed);
}

/** The player's wishes first, then the cast before a break, then each part's usual actor, then anyone on call. */
export function suggestCast(ctx: SpeechContext, storylet: SceneStorylet, wishes: Cast = {}): Cast {
	const roles = storylet.scene.roles.map(({ name }) => name);
	const usual = roles.map((role): [string, string] => [role, actorIn(ctx.data.speech.usualCast, role) ?? '']);
	const anyone = roles.flatMap((role) => actorsOnCall(ctx).map((actor): [string, string] => [role, actor]));
	return grant(ctx, storylet, {}, [
		...Object.entries(wishes),
		...castBeforeTheBreak(ctx, storylet),
		...usual,
		...anyone
	]);
}
