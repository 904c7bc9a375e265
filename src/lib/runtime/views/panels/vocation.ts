import { creaturesHere } from '$lib/character/abilities/abilities';
import { statusView, type Status } from '$lib/character/views/status';
import { lineage } from '$lib/character/vocation/classes';
import type { Game } from '$lib/game/game';

/** `lineage` lists the classes taken, oldest first. `creature` is the one that an ability would be used on. */
export function readVocation({ ctx }: Game): { status: Status; lineage: string[]; creature?: string } {
	return { status: statusView(ctx), lineage: lineage(ctx), creature: creaturesHere(ctx)[0]?.id };
}
