import { clamp, own } from '../../kernel/values';
import type { WorldContext } from '../context';
import { distance } from '../map/hex';
import type { Neighbour } from './state';

/** The ids of the neighbours within so many hexes of the woodcutter. */
export function neighboursWithin({ world, data }: WorldContext, hexes: number): string[] {
	return Object.keys(data.neighbours).filter((who) => {
		const neighbour = world.neighbours[who];
		return neighbour !== undefined && distance(neighbour.node, world.node) <= hexes;
	});
}

export function isHere({ world }: WorldContext, who: string): boolean {
	return own(world.neighbours, who)?.node === world.node;
}

export function ferryKeeper({ world, data }: WorldContext): Neighbour | undefined {
	const who = Object.keys(data.neighbours).find((id) => data.neighbours[id]?.rows);
	return who === undefined ? undefined : world.neighbours[who];
}

/** False if there is no such neighbour. */
export function changeTrust(ctx: WorldContext, who: string, amount: number): boolean {
	const neighbour = own(ctx.world.neighbours, who);
	if (!neighbour || Number.isNaN(amount)) return false;
	const from = neighbour.trust;
	const { trustLimit } = ctx.data.valley.neighbours;
	neighbour.trust = clamp(from + amount, -trustLimit, trustLimit);
	if (neighbour.trust !== from) ctx.emit({ type: 'trust.changed', who, from, to: neighbour.trust });
	return true;
}

/** A conversation, tale or performance is going on, which the valley has the manners not to break into. */
export function isEngrossed(ctx: WorldContext): boolean {
	return ['conversation', 'tale', 'monologue', 'scene'].includes(ctx.fact('telling'));
}
