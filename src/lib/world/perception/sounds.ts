import { chanceOf, mergeChallenges, practise, whyUnable } from '../../character';
import type { System } from '../../kernel/system';
import type { WorldContext } from '../context';
import { directionTo, distance } from '../map/hex';
import { placeAt, terrainAt } from '../map/nodes';
import type { Sound } from './data';
import { keenness } from './secrets';

/** A sound from another node is heard if awareness beats it and whatever muffles it there. */
export function carrySound(ctx: WorldContext, sound: Sound, from: number): boolean {
	if (ctx.absent || whyUnable(ctx, 'act')) return false;
	const skills = ['AWARENESS'];
	const challenge = mergeChallenges(
		{ skills, level: ctx.data.valley.creatures.hearing },
		{ skills, level: terrainAt(ctx, from).muffles }
	);
	if (!ctx.random.chance(chanceOf(ctx, challenge, keenness(ctx)))) return false;
	ctx.emit({ type: 'sound.heard', sound, direction: directionTo(ctx.world.node, from) });
	practise(ctx, 'AWARENESS');
	return true;
}

function listenForLandmarks(ctx: WorldContext): void {
	const { node, visited, valley } = ctx.world;
	for (const from of Object.values(valley.places)) {
		const sound = placeAt(ctx, from)?.sound;
		if (!sound || visited.includes(from) || distance(node, from) > ctx.data.valley.landmarkReach) continue;
		if (carrySound(ctx, sound, from)) return;
	}
}

export const soundSystem: System<WorldContext> = {
	on: {
		arrived(ctx, { first }) {
			if (first) listenForLandmarks(ctx);
		}
	}
};
