import { own } from '../../kernel/values';
import type { Role, Scene } from '../../story/storylet';
import { isPresent, MAUD, WOODCUTTER } from '../cast/cast';
import type { SpeechContext } from '../context';
import type { Telling } from '../director/state';

export interface Part {
	role: string;
	/** An item id; empty for a role that needs none. */
	costume: string;
	hasCostume: boolean;
	/** Undefined when there is no body left for it. */
	actor?: string;
}

/** A role is a costume and a body to wear it. The woodcutter takes the first. */
export function castScene(ctx: SpeechContext, { roles }: Scene): Part[] {
	const bodies = bodiesHere(ctx);
	const reserved = roles.map(({ name }) => ctx.data.speech.mannequinRoles.includes(name.toLowerCase()));
	const mannequins = reserved.map((only) => (only && isMannequin(bodies.at(-1)) ? bodies.pop() : undefined));
	const costumes = roles.map((role) => costumeOf(ctx, role));
	return costumes.map((costume, index) => {
		const needed = costumes.slice(0, index + 1).filter((other) => other === costume).length;
		return {
			role: roles[index]?.name ?? '',
			costume,
			hasCostume: !costume || atHand(ctx, costume) >= needed,
			actor: reserved[index] ? mannequins[index] : bodies.shift()
		};
	});
}

export function isMannequin(actor = ''): boolean {
	return actor.startsWith('mannequin-');
}

export function isFullyCast(parts: readonly Part[]): boolean {
	return parts.every(({ hasCostume, actor }) => hasCostume && actor);
}

/** Every actor who began the scene is still here, and still has their costume. */
export function isStillCast(ctx: SpeechContext, { cast, progress }: Telling): boolean {
	const scene = ctx.library?.find(progress.storylet)?.scene;
	const bodies = bodiesHere(ctx);
	const dressed = !scene || castScene(ctx, scene).every(({ hasCostume }) => hasCostume);
	return dressed && Object.values(cast).every((actor) => bodies.includes(actor));
}

/** In the order they are cast: the woodcutter, neighbours, the axe, and then mannequins. */
function bodiesHere(ctx: SpeechContext): string[] {
	const actors = Object.keys(ctx.data.cast).filter((id) => ctx.data.cast[id]?.acts && isPresent(ctx, id));
	const length = Math.min(atHand(ctx, ctx.data.speech.mannequin), 99);
	const mannequins = Array.from({ length }, (_, index) => `mannequin-${index + 1}`);
	return [WOODCUTTER, ...actors.sort((a, b) => Number(a === MAUD) - Number(b === MAUD)), ...mannequins];
}

function costumeOf(ctx: SpeechContext, role: Role): string {
	return role.costume ?? own(ctx.data.speech.costumes, role.name.toLowerCase()) ?? '';
}

function atHand(ctx: SpeechContext, item: string): number {
	return ctx.fact(`at_hand.${item}`);
}
