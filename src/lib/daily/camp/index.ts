import { noArguments } from '../../kernel/arguments';
import { defineCommand } from '../../kernel/commands';
import type { Facts } from '../../kernel/facts';
import { stands } from '../../world/buildings/buildings';
import type { BuildingType } from '../../world/buildings/state';
import { CAMP } from '../../world/map/data';
import { nodeOf } from '../../world/map/nodes';
import type { DailyContext } from '../context';
import { almanac } from '../visitors/almanac';
import { itemLeftOut } from '../visitors/leave-out';
import { ornamentsView, placesView } from './view';

export const facts = {
	camp_has: {
		about: 'That building stands finished at the camp, wherever the woodcutter is.',
		kind: 'boolean',
		key: 'buildings',
		read: (ctx, type): boolean => stands(ctx, type as BuildingType, nodeOf(ctx, CAMP))
	}
} as const satisfies Facts<DailyContext>;

export const commands = {
	get_camp: defineCommand({
		about:
			'Reads your tree or the kinds that could be planted, your ornaments and their places, and this month’s almanac of visitors.',
		args: noArguments,
		rejections: [],
		reads: true,
		apply(ctx: DailyContext) {
			const { tree } = ctx.daily;
			return {
				...(tree
					? { tree: { kind: tree.kind, name: tree.name, days: ctx.fact('tree_days') } }
					: { kinds: Object.keys(ctx.data.trees) }),
				ornaments: ornamentsView(ctx).map(({ id, name }) => ({ id, name })),
				places: placesView(ctx),
				leftOut: itemLeftOut(ctx),
				almanac: almanac(ctx).flatMap(({ clue, monthsAway, met }) =>
					monthsAway ? [] : { clue, met: met?.name }
				)
			};
		}
	})
};
