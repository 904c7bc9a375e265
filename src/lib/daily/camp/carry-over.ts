import { own } from '../../kernel/values';
import type { DailyContext } from '../context';
import { placeOf } from '../threads/stages';

/** Whether a storylet is a stage of a thread that goes on from where it was when the story is begun again. */
export function isKeptStage(ctx: DailyContext, storylet: string): boolean {
	return own(ctx.data.threads, placeOf(ctx, storylet)?.id ?? '')?.kept ?? false;
}

/** Gives a new game the old one's tree, ornaments and visitors. */
export function carryCamp(old: DailyContext, { daily }: DailyContext): void {
	for (const part of ['tree', 'ornaments', 'visitors', 'caller'] as const)
		if (old.daily[part]) Object.assign(daily, { [part]: structuredClone(old.daily[part]) });
}
