import { stat } from '../../character';
import { conditionHolds } from '../../kernel/conditions';
import type { WorldContext } from '../context';
import { apparentPlaceId, terrainAt } from '../map/nodes';

const DEPTHS = ['SHALLOW', 'DETAILED', 'EXPERT'] as const;
export type Depth = (typeof DEPTHS)[number];

export function perception(ctx: WorldContext): number {
	return ctx.character.attributes.perception + stat(ctx, 'perception');
}

export function layersSeen(ctx: WorldContext): number {
	return 1 + ctx.data.valley.inspection.filter((needed) => perception(ctx) >= needed).length;
}

export function depth(ctx: WorldContext): Depth {
	return DEPTHS[layersSeen(ctx) - 1] ?? 'SHALLOW';
}

export interface Description {
	lines: string[];
	/** A sharper eye would see more. */
	more: boolean;
}

/** As many of a thing's layers of description as the woodcutter can make out. */
export function describeThing(ctx: WorldContext, looks: readonly string[]): Description {
	const lines = looks.slice(0, layersSeen(ctx));
	return { lines, more: lines.length < looks.length };
}

/** A node's description, and then the secrets found there. */
export function describeNode(ctx: WorldContext, node: number): Description {
	const place = ctx.data.places[apparentPlaceId(ctx, node)];
	const looks = (place ?? terrainAt(ctx, node)).looks.filter(
		({ when }) => !when || conditionHolds(when, ctx.lookUp)
	);
	const seen = looks.filter((look) => perception(ctx) >= look.perception);
	const found = Object.entries(place?.secrets ?? {}).filter(([secret]) => ctx.world.secrets.includes(secret));
	return {
		lines: [...seen, ...found.map(([, secret]) => secret)].map(({ text }) => text),
		more: seen.length < looks.length
	};
}
