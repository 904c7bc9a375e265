import * as v from 'valibot';
import { whyUnable } from '../../character';
import { CANNOT_ACT } from '../../character/being/able';
import { defineCommand, reject } from '../../kernel/commands';
import { entry } from '../../kernel/values';
import type { WorldContext } from '../context';
import { creaturesHere, dismiss, kindOf } from '../creatures/creatures';
import { directionTo, distance } from '../map/hex';
import { terrainAt } from '../map/nodes';
import { changeTrust, ferryKeeper, isHere, neighboursWithin } from './company';
import { VOLUMES } from './data';

/** A scream fetches those who hear it from afar, offends those beside you, and starts timid creatures. */
function alarm(ctx: WorldContext, listeners: string[]): void {
	const { node, neighbours } = ctx.world;
	const { rudeness, summons } = ctx.data.valley.speech;
	for (const who of listeners) {
		const neighbour = entry(neighbours, who);
		const willing = neighbour.trust >= 0 && neighbour !== ferryKeeper(ctx);
		if (isHere(ctx, who)) changeTrust(ctx, who, -rudeness);
		else if (willing && !terrainAt(ctx, node).deep)
			neighbour.errand = { node, until: ctx.clock.world + summons };
	}
	for (const creature of creaturesHere(ctx))
		if (kindOf(ctx, creature).temper === 'shy') dismiss(ctx, creature);
}

const say = defineCommand({
	about: 'Speak aloud: a whisper carries 1 hex, speech 3 and a scream 5. Neighbours come to a scream.',
	args: v.strictObject({
		message: v.string(),
		mode: v.optional(v.picklist(VOLUMES), 'NORMAL'),
		channel: v.optional(v.literal('LOCAL'))
	}),
	rejections: [...CANNOT_ACT, 'MessageEmpty', 'MessageTooLong'],
	check(ctx: WorldContext, { message }) {
		const limit = ctx.data.valley.speech.longest;
		if (message.trim() === '') return reject('MessageEmpty');
		return (
			whyUnable(ctx, 'act') ?? ([...message].length > limit ? reject('MessageTooLong', { limit }) : undefined)
		);
	},
	apply(ctx, { message, mode }) {
		const { node, neighbours } = ctx.world;
		const listeners = neighboursWithin(ctx, ctx.data.valley.speech.reach[mode]);
		ctx.emit({ type: 'said', mode, message });
		for (const who of listeners) {
			const at = entry(neighbours, who).node;
			ctx.emit({ type: 'heard', who, mode, distance: distance(node, at), direction: directionTo(node, at) });
		}
		if (mode === 'SCREAM') alarm(ctx, listeners);
	}
});

export const sayCommands = { say };
