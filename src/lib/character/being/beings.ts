import { own } from '../../kernel/values';
import type { CharacterContext } from '../context';
import type { Being, Body, BodyType } from './state';
import { setStats, type StatBlock } from './stats';

export const PLAYER = 'player';

interface BeingPlan {
	body: BodyType;
	health: number;
	stats?: StatBlock;
}

export function createBody(type: BodyType): Body {
	return { type, harm: {}, severed: [], wounds: [] };
}

export function createBeing(id: string, { body, health, stats }: BeingPlan): Being {
	const being: Being = {
		id,
		health: { value: health, max: health },
		penalty: 0,
		dead: false,
		fainted: false,
		body: createBody(body),
		stats: {},
		effects: {},
		regeneration: {},
		fire: null,
		lunarBurn: null
	};
	setStats(being, 'nature', stats);
	return being;
}

export function spawnBeing(ctx: CharacterContext, id: string, plan: BeingPlan): Being {
	ctx.timers.cancel('being.fades', id);
	return (ctx.character.others[id] = createBeing(id, plan));
}

export function beingOf({ character }: CharacterContext, id: string): Being | undefined {
	return id === PLAYER ? character.self : own(character.others, id);
}

/** Its timers find nobody, and lapse. */
export function removeBeing(ctx: CharacterContext, id: string): void {
	delete ctx.character.others[id];
}

export function isConscious(being: Being): boolean {
	return !being.dead && !being.fainted;
}

/** Only the woodcutter's troubles are news; a creature's are the world's to tell. */
export function tell(
	ctx: CharacterContext,
	being: Being,
	event: Parameters<CharacterContext['emit']>[0]
): void {
	if (being.id === PLAYER) ctx.emit(event);
}
