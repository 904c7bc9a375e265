import { CANNOT_HANDLE, whyUnable } from '../../character/being/able';
import { reject, type Rejection } from '../../kernel/commands';
import { CAMP } from '../../world/map/data';
import type { DailyContext } from '../context';

export const CANNOT_POTTER = [...CANNOT_HANDLE, 'NotAtCamp'];

export function isAtCamp(ctx: DailyContext): boolean {
	return ctx.fact('place') === CAMP && !ctx.world.job?.route;
}

/** Why the woodcutter cannot plant, hang or put out anything now. */
export function whyNoPottering(ctx: DailyContext): Rejection | undefined {
	if (!isAtCamp(ctx)) return reject('NotAtCamp');
	return whyUnable(ctx, 'hands');
}
