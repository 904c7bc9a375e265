import { own } from '../../kernel/values';
import { nameKey } from '../../story/spoken-line';
import type { Role, Scene } from '../../story/storylet';
import { comesAndGoes, isPresent, isWalkOn, MAUD, prefixesOf, WOODCUTTER } from '../cast/cast';
import type { SpeechContext, SpeechData } from '../context';
import type { Telling } from '../director/state';

/** Any mannequin. On the stage each has a number after this. */
export const MANNEQUIN = 'mannequin';

/** Role to actor: a cast id, or `mannequin`. */
export type Cast = Record<string, string>;

export interface Part {
	role: string;
	/** An item id; empty for a role that needs none. */
	costume: string;
	hasCostume: boolean;
	/** The only one who may take it: the woodcutter, a mannequin, whoever a production has cast, or the one whose name it has. */
	keptFor?: string;
	/** Undefined when there is no body left for it. */
	actor?: string;
}

/** One of the cast, if the role has their name and no costume. They play it as themselves. */
export function namesakeOf({ cast, speech }: SpeechData, { name, costume }: Role): string | undefined {
	const id = prefixesOf(cast).get(nameKey(name));
	return costume !== undefined || own(speech.costumes, name.toLowerCase()) || !id || isWalkOn(id)
		? undefined
		: id;
}

/** A role is a costume and a body to wear it. Those that `wanted` leaves open go to whoever is here. */
export function castScene(ctx: SpeechContext, { play, roles }: Scene, wanted: Cast = {}): Part[] {
	const keptFor = roles.map((role): string | undefined =>
		ctx.data.speech.mannequinRoles.includes(role.name.toLowerCase())
			? MANNEQUIN
			: String(ctx.lookUp(`billed.${play}.${role.name}`) ?? '') || namesakeOf(ctx.data, role)
	);
	const lead = keptFor.includes(WOODCUTTER) ? -1 : keptFor.indexOf(undefined);
	if (lead >= 0) keptFor[lead] = WOODCUTTER;
	const asked = roles.map(({ name }, index) => keptFor[index] ?? actorIn(wanted, name));
	const mannequins = mannequinsHere(ctx);
	const named = asked.map((actor) => (actor === MANNEQUIN ? mannequins.pop() : actor));
	const spare = [...actorsHere(ctx).filter((id) => !asked.includes(id)), ...mannequins];
	const costumes = roles.map((role) => costumeOf(ctx, role));
	return costumes.map((costume, index) => {
		const needed = costumes.slice(0, index + 1).filter((other) => other === costume).length;
		return {
			role: roles[index]?.name ?? '',
			costume,
			hasCostume: !costume || ctx.fact(`at_hand.${costume}`) >= needed,
			keptFor: keptFor[index],
			actor: asked[index] ? named[index] : spare.shift()
		};
	});
}

/** Who has a role, whatever the letter case of its name. */
export function actorIn(cast: Cast, role: string): string | undefined {
	const actor = Object.entries(cast).find(([name]) => name.toLowerCase() === role.toLowerCase())?.[1];
	return actor && withoutNumber(actor);
}

export function withoutNumber(actor: string): string {
	return actor.startsWith(`${MANNEQUIN}-`) ? MANNEQUIN : actor;
}

export function isFullyCast(parts: readonly Part[]): boolean {
	return parts.every(({ hasCostume, actor }) => hasCostume && actor);
}

/** Every actor who began the scene is still here, and still has their costume. */
export function isStillCast(ctx: SpeechContext, { cast, progress }: Telling): boolean {
	const scene = ctx.library?.find(progress.storylet)?.scene;
	const namesakes = scene?.roles.flatMap((role) => namesakeOf(ctx.data, role) ?? []) ?? [];
	const bodies = [WOODCUTTER, ...namesakes, ...actorsHere(ctx), ...mannequinsHere(ctx)];
	const dressed = !scene || castScene(ctx, scene).every(({ hasCostume }) => hasCostume);
	return dressed && Object.values(cast).every((actor) => bodies.includes(actor));
}

/** Those who are here, and neighbours who have been met and so will come when called. The axe is last. */
export function actorsOnCall(ctx: SpeechContext): string[] {
	return Object.keys(ctx.data.cast)
		.filter((id) => ctx.data.cast[id]?.acts)
		.filter((id) => isPresent(ctx, id) || (comesAndGoes(ctx, id) && ctx.fact(`met.${id}`)))
		.sort((a, b) => Number(a === MAUD) - Number(b === MAUD));
}

export function mannequinsHere(ctx: SpeechContext): string[] {
	const length = Math.min(ctx.fact(`at_hand.${ctx.data.speech.mannequin}`), 99);
	return Array.from({ length }, (_, index) => `${MANNEQUIN}-${index + 1}`);
}

function actorsHere(ctx: SpeechContext): string[] {
	return actorsOnCall(ctx).filter((id) => isPresent(ctx, id));
}

function costumeOf(ctx: SpeechContext, role: Role): string {
	return role.costume ?? own(ctx.data.speech.costumes, role.name.toLowerCase()) ?? '';
}
