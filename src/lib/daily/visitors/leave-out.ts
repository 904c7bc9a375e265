import * as v from 'valibot';
import { noArguments } from '../../kernel/arguments';
import { defineCommand, reject } from '../../kernel/commands';
import { own } from '../../kernel/values';
import { addTo, contentsOf, itemData, itemOf } from '../../world/items/bag';
import { putInPack, takeFromPack, whyLacking } from '../../world/items/pack';
import { CANNOT_POTTER, whyNoPottering } from '../camp/at-camp';
import type { DailyContext } from '../context';

/** Undefined too if it came from a pack that has gone. */
export function itemLeftOut({ daily, data }: DailyContext): string | undefined {
	return daily.leftOut && Object.keys(contentsOf(daily.leftOut.bag)).find((item) => own(data.items, item));
}

export function takeIn(ctx: DailyContext): void {
	const { leftOut } = ctx.daily;
	if (leftOut && itemLeftOut(ctx)) putInPack(ctx, leftOut.bag);
	else if (leftOut) addTo(ctx.world.aside, leftOut.bag);
	delete ctx.daily.leftOut;
}

export const leaveOut = defineCommand({
	about:
		'Puts something out at the camp for whoever comes while you are away, in place of what was there. `get_camp` has the clues.',
	args: v.strictObject({ itemId: v.string() }),
	rejections: [...CANNOT_POTTER, 'UnknownItem', 'ItemNotInInventory', 'TooPreciousToLeave'],
	check(ctx: DailyContext, { itemId }) {
		const { pack } = ctx.world;
		// What is out already can be put out afresh, for another hour or weather.
		const lacking = itemId === itemLeftOut(ctx) ? undefined : whyLacking(ctx, pack, itemId, 1);
		if (lacking) return lacking;
		return itemData(ctx, itemOf(pack, itemId)).story ? reject('TooPreciousToLeave') : whyNoPottering(ctx);
	},
	apply(ctx, { itemId }) {
		takeIn(ctx);
		const item = itemOf(ctx.world.pack, itemId);
		const bag = takeFromPack(ctx, itemId, 1);
		ctx.daily.leftOut = { bag, phase: ctx.fact('phase'), raining: ctx.world.raining };
		ctx.emit({ type: 'left_out', item });
	}
});

export const takeBack = defineCommand({
	about: 'Takes back what was put out for visitors.',
	args: noArguments,
	rejections: [...CANNOT_POTTER, 'NothingLeftOut'],
	check: (ctx: DailyContext) => (ctx.daily.leftOut ? whyNoPottering(ctx) : reject('NothingLeftOut')),
	apply: takeIn
});
