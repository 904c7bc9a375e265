import * as v from 'valibot';
import { statusView } from '../../character';
import { noArguments, nodeId } from '../../kernel/arguments';
import { defineCommand, type CommandDefinition } from '../../kernel/commands';
import type { WorldContext } from '../context';
import { nameOfNode } from '../map/nodes';
import { inspectView, TARGET_TYPES, whyNotInspect } from '../views/inspect';
import { lookView } from '../views/look';
import { craftingView } from '../views/making';
import { mapView } from '../views/map';
import { packView } from '../views/pack';

function reading(about: string, apply: (ctx: WorldContext) => unknown): CommandDefinition<WorldContext> {
	return { about, args: noArguments, rejections: [], reads: true, apply };
}

const inspect = defineCommand({
	about:
		'Look closely at a node or building in sight, someone here, or something carried. It deepens with perception.',
	args: v.strictObject({
		targetType: v.picklist(TARGET_TYPES),
		targetId: v.pipe(v.union([v.string(), nodeId]), v.transform(String))
	}),
	rejections: ['TargetNotFound', 'NotInSight'],
	reads: true,
	check: (ctx: WorldContext, { targetType, targetId }) => whyNotInspect(ctx, targetType, targetId),
	apply: (ctx, { targetType, targetId }) => inspectView(ctx, targetType, targetId)
});

/** The commands that only read. Each answers with the view that its panel draws. */
export const readingCommands = {
	inspect,
	look_around: reading('This place in full, the nodes in sight, and the ways on.', lookView),
	get_map: reading('Every node that has been in sight, and when.', mapView),
	get_loadout: reading('Everything carried and worn.', packView),
	get_recipes: reading('The recipes that are known and within the woodcutter’s skill.', (ctx) =>
		craftingView(ctx).filter(({ hasRank }) => hasRank)
	),
	get_status: reading('The whole character sheet, with the place, the safe place and the time.', (ctx) => {
		const { node, safeNode } = ctx.world;
		return {
			...statusView(ctx),
			location: { nodeId: node, name: nameOfNode(ctx, node) },
			safeNodeId: safeNode,
			tick: ctx.clock.world
		};
	})
};
