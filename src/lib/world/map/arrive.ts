import { earn, practise } from '../../character';
import type { WorldContext } from '../context';
import { WILD } from './data';
import { placeIdAt, terrainIdAt } from './nodes';
import { survey } from './sight';

/** Stands the woodcutter on a node. The rest of the valley takes notice through `moved`. */
export function enter(ctx: WorldContext, node: number, stopping: boolean): void {
	const { world } = ctx;
	const place = placeIdAt(ctx, node);
	const first = !world.visited.includes(node);
	// What is left behind was in sight until this moment.
	survey(ctx);
	world.node = node;
	const step = { place, terrain: terrainIdAt(ctx, node), first };
	ctx.emit({ type: 'moved', ...step });
	if (stopping || place !== WILD) ctx.emit({ type: 'arrived', ...step });
	survey(ctx);
	// Known roads teach too, or the skill would end with the map.
	if (first || (stopping && !ctx.absent)) practise(ctx, 'WAYFARING');
	if (!first) return;
	world.visited.push(node);
	earn(ctx, place === WILD ? 'hex' : 'place');
}
